"""Controls, messages and wording that the whole window shares."""
