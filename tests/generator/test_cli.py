"""The command line. B1 carries 2.0 kN/m², and 40 m² give α_A = 0.5 + 10/40 = 0.75."""

import json
import os
import socket
import subprocess
import sys

import pytest

import calc
from generator.cli import main
from generator.paths import PROJECT

OFFICE = ["calc", "reduction", "category=B1", "area=40"]


def python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=PROJECT,
        env={**os.environ, **environment},
        capture_output=True,
        check=True,
    ).stdout


def test_json_has_values_steps_and_notes(capsys):
    assert main([*OFFICE, "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["values"]["q_red"] == 1.5
    assert answer["steps"]
    assert isinstance(answer["notes"], list)


def test_options_may_stand_between_the_inputs(capsys):
    assert main(["calc", "reduction", "--json", "category=B1", "--lang", "en", "area=40"]) == 0
    assert json.loads(capsys.readouterr().out)["values"]["alpha"] == 0.75


@pytest.mark.parametrize(("options", "shown"), [([], "0,75"), (["--lang", "en"], "0.75")])
def test_text_is_german_unless_english_is_asked_for(capsys, options, shown):
    assert main([*OFFICE, *options]) == 0
    assert shown in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["reduction", "category=B1", "area=-4"], "(area)"),
        (["reduction", "category=B1", "aera=4"], "aera"),
        (["reduction", "category=B1", "area=4", "area=5"], "Zweimal"),
        (["reduction", "category=B1", "area"], "Name=Wert"),
        (["reduction", "=4"], "Name=Wert"),
        (["reduktion"], "reduction"),
    ],
)
def test_a_refusal_is_one_line_on_standard_error(capsys, words, named):
    assert main(["calc", *words, "--json"]) == 2
    out, err = capsys.readouterr()
    assert out == ""
    assert named in err
    assert err.count("\n") == 1


def test_an_unknown_option_is_refused():
    with pytest.raises(SystemExit, match="2"):
        main([*OFFICE, "--jsno"])


def test_without_an_id_the_calculators_are_listed(capsys):
    assert main(["calc"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert tuple(line.split()[0] for line in lines) == calc.calculator_ids()


@pytest.mark.parametrize("code_page", ["cp850", "cp1252", "ascii"])
def test_a_code_page_without_greek_gets_it_spelt_out(code_page):
    text = python("-m", "generator", *OFFICE, PYTHONIOENCODING=code_page).decode(code_page)
    assert "alpha_A" in text
    assert "?" not in text


def test_calc_loads_none_of_the_site_builders():
    script = f"import sys, generator.cli; generator.cli.main({OFFICE}); print(*sys.modules)"
    loaded = python("-c", script).splitlines()[-1].decode().split()
    assert "calc" in loaded
    assert {"mkdocs", "jinja2", "yaml"}.isdisjoint(loaded)


def test_build_refuses_a_foreign_folder_before_it_starts(tmp_path, capsys):
    (tmp_path / "thesis.tex").write_text("mine")
    assert main(["build", "--out", str(tmp_path)]) == 1
    assert capsys.readouterr().err.startswith(f"lastannahmen: {tmp_path}")
    assert [path.name for path in tmp_path.iterdir()] == ["thesis.tex"]


def test_serve_reports_a_port_in_use(capsys):
    with socket.create_server(("127.0.0.1", 0)) as occupant:
        assert main(["serve", "--port", str(occupant.getsockname()[1])]) == 1
    assert "try another --port" in capsys.readouterr().err


def test_serve_does_not_share_a_port_on_windows(tmp_path, monkeypatch):
    from generator import preview

    def note_the_option(server):
        options.append(server.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR))

    options = []
    (tmp_path / "index.html").touch()
    monkeypatch.setattr(preview.ThreadingHTTPServer, "serve_forever", note_the_option)
    monkeypatch.setattr(sys, "platform", "win32")
    preview.serve("127.0.0.1", 0, tmp_path)
    assert options == [0]


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_closed_pipe_is_no_error(unbuffered):
    reading, writing = os.pipe()
    os.close(reading)
    process = subprocess.run(
        [sys.executable, "-m", "generator", *OFFICE],
        cwd=PROJECT,
        env={**os.environ, "PYTHONUNBUFFERED": unbuffered},
        stdout=writing,
        stderr=subprocess.PIPE,
    )
    os.close(writing)
    assert process.stderr == b""


def test_storeys_are_read_from_the_manuals_csv_file(capsys, tmp_path):
    manual = (PROJECT / "docs/manual/interfaces.md").read_text("utf-8")
    file = tmp_path / "decken.csv"
    file.write_text(manual.split("```text\n")[1].split("```")[0], "cp1252")
    assert main(["calc", "take-down", "--rows", str(file), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["values"]["G_k"] == 2 * 30 * 7.5


def test_a_missing_csv_file_is_refused(capsys, tmp_path):
    assert main(["calc", "take-down", "--rows", str(tmp_path / "none.csv"), "--lang", "en"]) == 2
    assert "none.csv” cannot be read" in capsys.readouterr().err
