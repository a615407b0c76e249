"""Only prose is read. In each sample `cok` stands in prose, and `guzel` where it must be left."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import check, deasciify
from trmorph_fst.spelling.markup import MARKUPS, markup_of, prose_of

MARKDOWN = """---
title: guzel
---
# Bu cok iyi {#guzel}

_Önemli_ ve **cok** iyi&nbsp;bir `guzel` ile ``a ` guzel`` [cok iyi](a/b "guzel") ![cok](guzel).
Bu [cok][guzel], [guzel], [guzel][] ve <https://a.b/guzel>, $x = guzel$ :guzel: not[^guzel].
Bu **Ankara**'da, `dosya`nın ve **k**itabın içinde; <b title="guzel">cok</b> <code>guzel</code>.

```python
guzel = 1

guzel
```

    guzel

- bu cok iyi

  ~~~
  guzel
  ~~~
> bu cok
> iyi <!-- guzel -->

| ev | de |
|---|---|
| `guzel` | cok |

<div class="guzel">
bu cok iyi
</div>

[guzel]: http://example.org/guzel "guzel"
"""

RST = """Bu cok iyi
==========

.. _guzel:

*Önemli* ve **cok** iyi ``guzel`` :ref:`guzel` `guzel <a>`_ guzel_ |guzel| [guzel]_ örnek::

    guzel

    guzel

.. code-block:: python
   :caption: guzel

   guzel

.. note:: bu cok iyi
   :class: guzel

   bu cok iyi

.. bu guzel
   guzel

- bu cok iyi::

    guzel

  bu cok iyi

>>> guzel
guzel

:guzel: bu cok iyi
"""

HTML = """<!DOCTYPE html>
<html lang="en"><head><title>Bu cok iyi</title><style>guzel { }</style>
<script>if (a < b) guzel()</script></head>
<body class="guzel"><!-- guzel -->
<p>Bu&nbsp;<b><i>cok</i></b> iyi <a href="guzel" title='a > guzel'>cok</a> <code>guzel</code>'dir.
<pre>guzel <pre>guzel</pre> guzel</pre>
<p><b>Ankara</b>'da <b>k</b>itap, &ccedil;i&ccedil;ek {{ guzel }} <span lang="en">guzel</span> cok
<table><tr><td>ev</td><td>de</td></tr></table><p translate="no">guzel</p>bu cok iyi
"""

TEXT = """Bu cok iyi&nbsp;[cok](guzel) <a href="guzel">cok</a>.
```
guzel
```
bu \x1b[32mcok\x1b[0m iyi
"""

SAMPLES = {"markdown": MARKDOWN, "rst": RST, "html": HTML, "text": TEXT}


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("markup", MARKUPS)
def test_all_prose_is_read_and_nothing_else(markup, mark, line_end):
    text = mark + SAMPLES[markup].replace("\n", line_end)
    found = check(text, markup=markup, names=True)
    assert [text[m.start : m.end] for m in found] == ["cok"] * text.count("cok")
    assert deasciify(text, markup=markup) == text.replace("cok", "çok")


def test_a_mistake_never_spans_markup():
    assert check("Ev de yağ kalmamış.", markup="markdown")
    assert not check("**Ev** de yağ kalmamış.", markup="markdown")


@pytest.mark.parametrize(
    ("path", "markup"),
    [("a/README.MD", "markdown"), ("a.rst", "rst"), ("a.htm.gz", "html"), ("a.md.txt", "text")],
)
def test_a_files_name_tells_its_markup(path, markup):
    assert markup_of(path) == markup


SIGNS = [
    *"\n\r \t`*_[]()<>|&;$#:-\\'\"=\0",
    "```",
    "<![",
    "<!--",
    "<pre>",
    "</b>",
    ".. ",
    "::",
    "ev",
]


@settings(max_examples=400)
@given(st.sampled_from(MARKUPS), st.lists(st.sampled_from(SIGNS), max_size=40).map("".join))
def test_any_markup_keeps_its_offsets(markup, text):
    prose = prose_of(text, markup)
    assert all(new in (old, " ", "\u2029", "\ufffc") for old, new in zip(text, prose, strict=True))
