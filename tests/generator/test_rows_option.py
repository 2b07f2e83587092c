import json

from generator.cli import main


def test_an_unknown_column_stops_the_command_until_it_is_assigned(tmp_path, capsys):
    file = tmp_path / "storeys.csv"
    file.write_text("A;gk;Estrich;Lage;Kat.\n10;5;1,5;3;B1\n", "utf-8")
    command = ["calc", "take-down", "--rows", str(file), "--json", "--lang", "en"]
    assert main(command) == 2
    assert "--column 3=ignore" in capsys.readouterr().err
    assert main([*command, "--column", "Estrich=finishes", "--column", "4=ignore"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["values"]["G_k"] == 65
    assert "“Lage”) was passed over" in result["notes"][0]["text"]
