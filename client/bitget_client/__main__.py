"""`python -m bitget_client` is the `bitget` command."""

from bitget_client.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
