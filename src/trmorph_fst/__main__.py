import sys

from trmorph_fst.cli import main

if __name__ == "__main__":
    sys.exit(main())
