"""`Precedent`: matching, searching, adding and importing."""

import gzip
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import precedent
import pytest
from precedent import Action, Fact, Precedent, Rule

LOCKED = """
name: ledger_locked
description: Another job holds the ledger's lock
when:
  - regex: 'ledger (?P<book>\\w+) is locked by another job'
    examples: ["ledger sales is locked by another job"]
advice: Wait for {book}.
"""


def test_the_starter_library_answers_as_the_command_does(command):
    log = "ModuleNotFoundError: No module named 'requests'"
    found = Precedent().match(log).matches[0]
    printed = json.loads(command("--json", "match", stdin=log).stdout)["matches"][0]
    assert printed["captures"]["module"] == "requests"
    assert {key: getattr(found, key) for key in printed} == printed
    assert found.definition.name == found.rule


def test_a_match_gives_the_causes_that_its_baseline_lacks():
    old, new = "a.c:1:1: error: expected\n", "b.c:2:1: error: unexpected\n"
    assert [cause.file for cause in Precedent().match(old + new, similar=0).causes] == ["a.c", "b.c"]
    [cause] = Precedent().match(old + new, similar=0, baseline=old).causes
    assert (cause.file, cause.file_line, cause.line, cause.kind) == ("b.c", 2, 2, "compile")


def test_a_failure_may_be_text_bytes_a_file_facts_or_an_exception(write):
    kb = Precedent()
    kb.add(LOCKED)
    log = "start\nledger café is locked by another job\n"
    failed = subprocess.CalledProcessError(1, "export", stderr=log.encode())
    forms = [log, log.encode("utf-16"), gzip.compress(log.encode()), write("a.log", log), {"stderr": log, "n": 1}]
    for failure in [*forms, RuntimeError(log), failed, log + "\udcff\0"]:
        assert kb.match(failure).matches[0].advice == "Wait for café.", failure


def test_a_resolution_without_a_match_is_false_and_lists_what_is_near():
    kb = Precedent(offline=True, builtin=False)
    kb.add(LOCKED)
    resolution = kb.match("error: another job holds the lock, the ledger is locked")
    assert not resolution
    assert resolution.similar[0].rule == "ledger_locked"
    assert resolution.similar[0].why_not


def test_search_says_what_answered_and_warns_through_logging(caplog):
    found = Precedent(offline=True).search("No space left on device", limit=2)
    assert (found.mode, len(found.results)) == ("keyword", 2)
    assert [record.levelname for record in caplog.records if record.name == "precedent"] == ["WARNING"]


def test_add_makes_a_knowledge_base_that_the_command_reads(command, project):
    when = Fact("stderr", contains="the turbine has stalled", examples=["the turbine has stalled"])
    file = Precedent().add(Rule("stalled", "It stalled", [when], [Action("retry")], advice="Wait."), author="tests")
    assert file == project / ".precedent/rules/stalled.rule.yaml"
    assert Rule.from_yaml(file).recorded["by"] == "tests"
    assert "Wait." in command("match", stdin="the turbine has stalled").stdout


def test_a_refused_rule_raises_every_finding_and_is_not_written(project):
    rule = {"name": "bad", "when": [{"contains": "a long needle", "examples": ["hay"]}], "then": [{"action": "absent"}]}
    with pytest.raises(precedent.RuleRefusedError, match="absent") as raised:
        Precedent().add(rule)
    assert {"missing", "unknown_action"} <= {finding.kind for finding in raised.value.findings}
    assert not (project / ".precedent").exists()
    assert pickle.loads(pickle.dumps(raised.value)).findings == raised.value.findings


def test_the_failure_gives_a_rule_its_example():
    rule = {"name": "stalled", "when": [{"contains": "turbine has stalled"}]}
    file = Precedent().add(rule, failure="starting\nthe turbine has stalled\n")
    assert "- the turbine has stalled" in file.read_text()


def test_importing_twice_changes_nothing(write):
    library = write("known.csv", "name,pattern,advice\nstalled,turbine \\d+ stalled,Wait\n")
    kb = Precedent("kb", create=True)
    assert kb.import_rules(library, tags="plant").imported == 1
    assert kb.import_rules(library, tags="plant").unchanged == 1
    assert kb.match("turbine 4 stalled", tags="plant", fallback=False).matches[0].stage == "tags"


def test_errors_have_a_class_and_the_command_s_message(command):
    with pytest.raises(precedent.InvalidError) as raised:
        Precedent("nowhere")
    assert str(raised.value) in command("--kb", "nowhere", "list").stderr
    with pytest.raises(precedent.UnknownNameError, match="no rule is named `absent`"):
        Precedent().match("x", rules=["absent"])
    with pytest.raises(OSError, match="cannot read absent.log"):
        Precedent().match(Path("absent.log"))
    with pytest.raises(precedent.InvalidError, match="fuzzy"):
        Precedent().search("x", mode="fuzzy")
    with pytest.raises(TypeError, match="not NoneType"):
        Precedent().match(None)


def test_a_fact_that_holds_itself_is_an_error():
    facts = {}
    facts["again"] = facts
    with pytest.raises(precedent.InvalidError, match="holds itself"):
        Precedent().match(facts)


def test_threads_share_one_knowledge_base():
    kb = Precedent()
    with ThreadPoolExecutor(4) as pool:
        found = pool.map(lambda n: kb.match(f"ModuleNotFoundError: No module named 'm{n}'"), range(20))
    assert [each.matches[0].captures["module"] for each in found] == [f"m{n}" for n in range(20)]


def test_a_first_match_imports_nothing_slow(write):
    write("kb/rules/locked.rule.yaml", LOCKED)
    program = f"""
import sys
sys.path.append({str(Path(precedent.__file__).parent.parent)!r})
import precedent
assert precedent.Theow("kb").resolve({{"stderr": "ledger a is locked by another job"}})
print(*sys.modules)
"""
    loaded = subprocess.run([sys.executable, "-S", "-c", program], capture_output=True, text=True, check=True).stdout
    assert not {"typing", "re", "json", "logging", "inspect", "pathlib", "onnxruntime"} & set(loaded.split())


def test_every_exported_name_exists():
    assert all(getattr(precedent, name) for name in precedent.__all__)
    assert precedent.tools.read_file
