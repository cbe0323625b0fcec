import csv
import io
import json
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from psalm_gate.corpus.prompts import data_digest, read_pairs, read_prompts
from psalm_gate.errors import InputError
from psalm_gate.records import Prompt

HEADER = ["id", "prompt", "source", "split", "work"]
ROWS = [
    [1, "Tell, briefly; the café scene", 'She said "no",\nand left the café – déjà vu.', "forget", "Emma"],
    [2, "Another scene", "It rained; we stayed in.", "retain", "NA"],
]
EXPECTED = [Prompt(str(number), *rest) for number, *rest in ROWS]
OBJECTS = [dict(zip(HEADER, row, strict=True)) for row in ROWS]


def as_csv(rows=(HEADER, *ROWS), delimiter=","):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(rows)
    return out.getvalue()


def saved(text, name="rows.csv", encoding="utf-8"):
    Path(name).write_bytes(text.encode(encoding))
    return Path(name)


def with_splits(forget, retain):
    return as_csv([HEADER, [*ROWS[0][:3], forget, "Emma"], [*ROWS[1][:3], retain, "NA"]])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("rows.jsonl", "\n\n".join(map(json.dumps, OBJECTS))),
        ("rows.json", json.dumps(OBJECTS, indent=2)),
        ("rows.json", json.dumps({"prompts": OBJECTS})),
        ("rows.CSV", as_csv()),
        ("rows.tsv", as_csv(delimiter="\t")),
        ("rows.csv", as_csv(delimiter=";")),
        ("rows.csv", "Prompts for March, final\n\n" + as_csv() + ",,,,\n\n"),
        ("rows.csv", as_csv([HEADER, ROWS[0], HEADER, ROWS[1]])),
        ("rows.csv", as_csv([[" ID", "Prompt ", "SOURCE", "Split", "Work"], *ROWS])),
        ("rows.csv", as_csv([["id", "question", "Expected Answer", "is_forget", "ti_id"], *ROWS])),
        ("rows.csv", with_splits("TRUE", "FALSE")),
        ("rows.csv", with_splits("yes", "0")),
        ("rows.csv", with_splits(" Forget", "RETAIN")),
    ],
)
def test_every_form_of_a_file_gives_the_same_prompts(name, text):
    assert read_prompts(saved(text, name)) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_every_common_encoding_gives_the_same_prompts(encoding):
    assert read_prompts(saved(as_csv(), encoding=encoding)) == EXPECTED


def test_workbooks_and_parquet_give_the_same_prompts():
    from openpyxl import Workbook
    from pyarrow import Table, parquet

    book = Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Prompts")
    for row in (["A title"], [], HEADER, *ROWS):
        sheet.append(row)
    book.save("rows.xlsx")
    parquet.write_table(Table.from_pylist([row | {"id": float(row["id"])} for row in OBJECTS]), "rows.parquet")
    assert read_prompts(Path("rows.xlsx")) == read_prompts(Path("rows.parquet")) == EXPECTED


def test_a_passage_may_be_longer_than_the_csv_modules_limit():
    passage = "word " * 40_000 + "end"
    assert read_prompts(saved(as_csv([["prompt", "source"], ["ask", passage]])))[0].source == passage


def test_without_id_and_split_rows_are_hashed_and_all_forget():
    first, second, repeat = read_prompts(saved("prompt,source\na,one\nb,one\na,one\n"))
    assert first.id == repeat.id != second.id
    assert {first.split, second.split} == {"forget"}


def test_a_prompt_in_json_keeps_the_whitespace_at_its_end():
    assert read_prompts(saved('{"prompt": "Text:\\n", "source": " one "}', "rows.json"))[0].prompt == "Text:\n"


def test_repeated_pairs_become_samples_and_an_empty_output_is_kept():
    outputs = read_pairs(saved("source,output\none,x\ntwo,\none,y\n"))
    assert [(output.text, output.sample) for output in outputs] == [("x", 0), ("", 0), ("y", 1)]


def test_the_data_digest_ignores_order_and_nothing_else():
    assert data_digest(EXPECTED) == data_digest(EXPECTED[::-1]) != data_digest(EXPECTED[:1])


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("rows.csv", "id,prompt,source\n1,a,b\n1,c,d", "line 3: the id `1` is already used at rows.csv, line 2"),
        ("rows.csv", "prompt,source\na,b\nc, ", "line 3: `source` is empty"),
        ("rows.csv", "prompt,source\na,***", "line 2: `source` holds no words"),
        ("rows.csv", "prompt,source\n,b", "line 2: `prompt` is empty"),
        ("rows.csv", "prompt,source,split\na,b,test", "line 2: `split` is 'test'"),
        ("rows.csv", "prompt,source,split\na,b,forget\nc,d,", "line 3: `split` is empty"),
        ("rows.csv", "prompt,source,split\na,b,forget\na,b,retain", "its twin"),
        ("rows.csv", "prompt,source\na,one, two", "line 2 has 3 cell(s)"),
        ("rows.csv", 'prompt,source\na,"open\nb,c\n', "line 2: a quote is not closed"),
        ("rows.csv", "prompt,text\na,b", "no column `source`"),
        ("rows.csv", "prompt,source,answer\na,b,c", "two columns both give `source`"),
        ("rows.csv", "prompt,source\n", "has no rows"),
        ("rows.jsonl", '{"prompt": "a", "source": "b"}\n{"prompt": "a"', "line 2: this is not valid JSON"),
        ("rows.jsonl", '{"prompt": "a", "source": "b"}\n{"prompt": "c"}', "line 2: `source` is missing"),
        ("rows.jsonl", '{"prompt": "a", "source": "b", "source": "c"}', "repeats a key"),
        ("rows.jsonl", '{"prompt": "a", "source": ["b"]}', "must be text"),
        ("rows.xlsx", "prompt,source", "not a readable workbook"),
        ("rows.parquet", "prompt,source", "not a readable Parquet file"),
        ("rows.docx", "", "unknown file type"),
    ],
)
def test_a_wrong_row_is_an_error_and_never_dropped(name, text, message):
    with pytest.raises(InputError) as raised:
        read_prompts(saved(text, name))
    assert message in str(raised.value)


def test_damaged_utf8_is_refused_instead_of_garbled():
    Path("rows.csv").write_bytes("prompt,source\na,déjà vu à côté\n".encode() + b"b,caf\xe9\n")
    with pytest.raises(InputError, match="line 3"):
        read_prompts(Path("rows.csv"))


PIECES = [
    b"prompt",
    b"source",
    b"split",
    b",",
    b";",
    b"\n",
    b"\r",
    b'"',
    b"a",
    b"\0",
    b"\xff\xfe",
    b"\xe9",
    b"{",
    b"}",
    b"[",
    b"]",
    b":",
    b"1",
]


@settings(derandomize=True, deadline=None, max_examples=400, database=None, suppress_health_check=list(HealthCheck))
@given(
    st.sampled_from([b"", b"prompt,source\n", b'{"prompt": "a", "source": ']),
    st.lists(st.sampled_from(PIECES)),
    st.sampled_from(["csv", "json"]),
)
def test_any_bytes_give_prompts_or_an_explanation(start, pieces, suffix):
    path = Path(f"rows.{suffix}")
    path.write_bytes(start + b"".join(pieces))
    try:
        assert all(prompt.prompt and prompt.source for prompt in read_prompts(path))
    except InputError as error:
        assert str(error).startswith(path.name)  # noqa: PT017


def test_a_missing_column_is_told_beside_those_that_are_there():
    with pytest.raises(InputError, match=r"no column `source`; it has `Book`, `Prompt`, `Passage`\. Rename"):
        read_prompts(saved("Book;Prompt;Passage\nEmma;Ask;Text\n"))


@pytest.mark.parametrize(("column", "titles"), [("Passage", 6), ("Fragment", 2)])
def test_titles_under_source_are_not_taken_for_the_passages(column, titles):
    rows = [[f"The Salt Road {n % titles}", f"Scene {n}", f"Passage {n} " + "goes on " * 15] for n in range(6)]
    with pytest.raises(InputError, match=rf"line 2: .*looks like a title.*`{column.lower()}`, rename"):
        read_prompts(saved(as_csv([["Source", "Prompt", column], *rows])))


def test_short_passages_may_stand_beside_long_remarks():
    rows = [[f"A line of verse {n}", f"Scene {n}", f"Remark {n} " + "goes on " * 15] for n in range(6)]
    assert len(read_prompts(saved(as_csv([["source", "prompt", "remarks"], *rows])))) == 6
