"""A PDF, read back as its reader sees it."""

from contextlib import closing

from pypdfium2 import PdfDocument


def pages_of(content):
    """The words of each page, with one space between them."""
    with closing(PdfDocument(content)) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def text_of(content):
    return " ".join(pages_of(content))


def bookmarks_of(content):
    """The index of the page that each title leads to."""
    with closing(PdfDocument(content)) as document:
        return {mark.get_title(): mark.get_dest().get_index() for mark in document.get_toc(max_depth=1)}


def right_edges(content, letter):
    """In points, of each run of a letter."""
    edges = []
    with closing(PdfDocument(content)) as document:
        for text in (page.get_textpage() for page in document):
            printed = text.get_text_range()
            ends = [n for n, char in enumerate(printed) if char == letter and printed[n + 1 : n + 2] != letter]
            edges += [text.get_charbox(n)[2] for n in ends]
    return edges
