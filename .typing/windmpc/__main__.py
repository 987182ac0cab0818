"""`python -m windmpc` is the `windmpc` command."""

from windmpc.cli.app import main

if __name__ == "__main__":
    main()
