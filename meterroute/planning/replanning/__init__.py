"""Solves that start from routes: what may change, absences, and what did change."""
