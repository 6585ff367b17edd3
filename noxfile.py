"""Every task of the project. Plain `nox` runs lint, types, freshness and tests."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import nox

nox.needs_version = ">=2025.2.9"
nox.options.sessions = ["lint", "types", "fresh", "tests"]
nox.options.reuse_existing_virtualenvs = True

PROJECT = nox.project.load_toml("pyproject.toml")
ROOT = Path(__file__).resolve().parent


def install(session: nox.Session, *groups: str) -> None:
    """Install dependencies alone. The project runs from its folders, so `generated/` need not exist yet."""
    session.install(*PROJECT["project"]["dependencies"], *nox.project.dependency_groups(PROJECT, *groups))
    session.env["PYTHONPATH"] = os.pathsep.join(str(ROOT / folder) for folder in (".", "client", "generated"))


@nox.session
def generate(session: nox.Session) -> None:
    """Compile spec/ into generated/."""
    install(session, "generate")
    session.run("python", "-m", "codegen.generate", *session.posargs)


@nox.session
def fresh(session: nox.Session) -> None:
    """Fail if a generated file is changed, missing or extra."""
    install(session, "generate")
    session.run("python", "-m", "codegen.generate", "--check")


@nox.session
def drift(session: nox.Session) -> None:
    """Compare pages of Bitget's docs with the spec: nox -s drift -- PATH..."""
    install(session, "generate")
    with session.chdir(session.invoked_from):
        session.run("python", "-P", "-m", "codegen.drift", *session.posargs)


@nox.session
def draft(session: nox.Session) -> None:
    """Print spec YAML for the docs pages that the spec lacks: nox -s draft -- PATH..."""
    install(session, "generate")
    with session.chdir(session.invoked_from):
        session.run("python", "-P", "-m", "codegen.draft", *session.posargs)


@nox.session
def compat(session: nox.Session) -> None:
    """List what breaks for users since a commit: nox -s compat -- GIT_REF"""
    install(session, "compat")
    session.run("python", "-m", "codegen.compat", *session.posargs)


@nox.session
def lint(session: nox.Session) -> None:
    """Run ruff on all code."""
    install(session, "generate")
    session.run("ruff", "check", ".")
    session.run("ruff", "format", "--check", ".")


@nox.session
def types(session: nox.Session) -> None:
    """Run strict mypy on the source."""
    install(session, "test")
    session.run("mypy", env={"PYTHONPATH": None})


@nox.session
def tests(session: nox.Session) -> None:
    """Run the tests. Arguments go to pytest."""
    install(session, "test")
    session.run("pytest", *(session.posargs or ["-n", "auto", "-q", "-rs"]))


@nox.session
def exports(session: nox.Session) -> None:
    """Check generated/schemas/ with openapi-spec-validator and datamodel-code-generator."""
    install(session, "exports")
    session.run("pytest", "-q", "tests/codegen/schemas/proof_python.py", *session.posargs)


@nox.session
def node(session: nox.Session) -> None:
    """Check generated/schemas/ with @asyncapi/parser, and run the TypeScript example. Needs Node 20 or later."""
    install(session, "test")
    with session.chdir(ROOT / "examples" / "typescript"):
        session.run("npm", "install", "--ignore-scripts", external=True, env={"SCARF_ANALYTICS": "false"})
    session.run("pytest", "-q", "tests/codegen/schemas/proof_node.py", *session.posargs)


@nox.session
def bench(session: nox.Session) -> None:
    """Time the client beside others: nox -s bench -- [CASE... | --write]"""
    install(session, "bench")
    session.run("python", "-m", "tests.benchmarks", *session.posargs)


@nox.session
def demo(session: nox.Session) -> None:
    """Generate the package, and follow a trigger order on the local exchange."""
    install(session, "generate")
    session.run("python", "-m", "codegen.generate")
    session.run("python", "-m", "bitget_client", "demo")


@nox.session(python=["3.11", "3.12", "3.13"])
def pythons(session: nox.Session) -> None:
    """Run the tests of the shipped packages on each Python that is present."""
    install(session, "test")
    session.run("pytest", "-n", "auto", "-q", "tests/client", "tests/protocol", "tests/test_manual.py")


@nox.session(venv_backend="none")
@nox.parametrize("source", ["wheel", "sdist", "git"], ids=["wheel", "sdist", "git"])
def package(session: nox.Session, source: str) -> None:
    """Install into a new environment outside the checkout, run the demo, and type-check a user's script."""
    with tempfile.TemporaryDirectory() as name, session.chdir(name):
        folder = Path(name)
        session.run(sys.executable, "-m", "venv", "venv")
        tools = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        python, target = tools / "python", f"git+{ROOT.as_uri()}"
        session.env.update({"PYTHONPATH": None, "PYRIGHT_PYTHON_IGNORE_WARNINGS": "1"})
        if source != "git":
            session.run(python, "-m", "pip", "install", "build", silent=True)
            session.run(python, "-m", "build", f"--{source}", "--outdir", "dist", ROOT, silent=True)
            [target] = map(str, (folder / "dist").iterdir())
        session.run(python, "-m", "pip", "install", target, silent=True)
        session.run(tools / "bitget", "demo")
        script = shutil.copy(ROOT / "examples" / "breakout.py", folder)
        session.run(python, script)
        session.run(python, "-m", "pip", "install", "mypy", "pyright[nodejs]", silent=True)
        session.run(python, "-m", "mypy", "--strict", script)
        (folder / "pyrightconfig.json").write_text('{"typeCheckingMode": "strict"}')
        session.run(python, "-m", "pyright", "--pythonpath", python, script)


@nox.session
def faults(session: nox.Session) -> None:
    """Hold the order tracker against the sandbox's ledger: 10,000 orders and 1,000 faults of each kind, four times."""
    install(session, "generate")
    session.run("python", "-m", "tests.client.tracker.fault_run", *session.posargs)
