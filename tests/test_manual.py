"""The manual's links lead somewhere, and the guides name controls as the window does."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

CHECKOUT = Path(__file__).resolve().parents[1]
DOCS = CHECKOUT / "docs"
PAGES = [CHECKOUT / "README.md", *sorted(DOCS.glob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_to_a_file_and_a_heading(page):
    broken = []
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{name}#{anchor}")
    assert not broken


@pytest.mark.parametrize(("guide", "element"), [("guide.md", "source"), ("guide.pt-BR.md", "translation")])
def test_each_name_in_bold_is_a_text_of_the_window(guide, element):
    texts = ElementTree.parse(CHECKOUT / "resources" / "translations" / "meterroute_pt_BR.ts").iter(element)
    in_bold = {" ".join(name.split()) for name in re.findall(r"\*\*([^*]+)\*\*", prose(DOCS / guide))}
    unknown = in_bold - {(each.text or "").replace("&", "") for each in texts}
    assert in_bold
    assert not unknown
