"""Every example in the manual is run by its page's test under pages/, or is a listed exception."""

import ast
from pathlib import Path

import pytest

from tests.manual.exceptions import NOT_RUN
from tests.manual.reading import LANGUAGES, PAGES, code_blocks, every_page, examples, find, page_of

TEST_FILES = {page_of(path): path for path in Path(__file__).with_name("pages").glob("test_*.py")}


def fragments_run(test_file):
    """The first argument of each `reader.run` and `reader.run_python`, from the top of the file down."""
    calls = [node for node in ast.walk(ast.parse(test_file.read_text())) if isinstance(node, ast.Call)]
    runs = [call for call in calls if ast.unparse(call.func) in ("reader.run", "reader.run_python")]
    return [call.args[0].value for call in sorted(runs, key=lambda call: (call.lineno, call.col_offset))]


@every_page
def test_every_example_is_run_in_page_order_or_is_an_exception(page):
    excepted = [find(page, fragment) for name, fragment in NOT_RUN if name == page.name]
    run = [find(page, fragment).text for fragment in fragments_run(TEST_FILES[page])] if page in TEST_FILES else []
    assert run == [example.text for example in examples(page) if example not in excepted]


@pytest.mark.parametrize(("name", "fragment"), NOT_RUN)
def test_every_exception_is_still_in_the_manual(name, fragment):
    assert find(PAGES[name], fragment).language == "sh"


@every_page
def test_every_block_is_fenced_and_names_its_language(page):
    assert [text for language, text in code_blocks(page) if language not in LANGUAGES] == []


def test_examples_are_found_wherever_a_page_puts_them():
    page = Path("page.md")
    page.write_text(
        "1. In a list:\n\n   ```sh\n   # a remark\n   one --reason 'ticket #8' \\\n     --flag  # why\n\n"
        "   two\n   ```\n\n~~~python\nthree()\n~~~\n\n```yaml\n- run: four\n```\n\n    indented\n"
    )
    assert [one.text for one in examples(page)] == ["one --reason 'ticket #8' --flag", "two", "three()\n", "four"]
    assert code_blocks(page)[-1] == ("", "indented\n")
