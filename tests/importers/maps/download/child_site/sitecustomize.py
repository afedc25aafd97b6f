"""Loaded by the download process in tests. It resolves names itself, to loopback alone, and never pauses."""

import socket
import time

HOSTS = {"127.0.0.1": ["127.0.0.1"], "two-addresses.test": ["127.0.0.2", "127.0.0.1"]}


def addresses(host):
    if host not in HOSTS:
        raise socket.gaierror(socket.EAI_NONAME, "unknown in these tests")
    return HOSTS[host]


def getaddrinfo(host, port, *_, **__):
    return [(socket.AF_INET, socket.SOCK_STREAM, 0, "", (address, port)) for address in addresses(host)]


socket.getaddrinfo = getaddrinfo
socket.gethostbyname = lambda host: addresses(host)[0]
time.sleep = lambda seconds: None
