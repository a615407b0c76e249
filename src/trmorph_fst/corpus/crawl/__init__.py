"""`trmorph corpus crawl`: from start addresses to WARC files."""
