"""`python -m shoreup`, for a machine where the script is not on the path."""

from shoreup.cli import main

if __name__ == "__main__":
    main(prog_name="shoreup")
