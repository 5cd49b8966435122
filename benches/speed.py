"""Times whole processes side by side and prints the table of docs/speed.md. Linux only.

Usage: python3 benches/speed.py [PATH-TO-LIFTDOSSIER [PATH-TO-VERSION-0.1.0]]
"""

import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "examples" / "hu-duplex.yaml"
FIRST_RELEASE = Path(sys.argv[2]).resolve() if len(sys.argv) > 2 else None
ROUNDS = 5
SAVES = 100


@dataclass
class Cost:
    seconds: float
    megabytes: float


def program() -> str:
    if len(sys.argv) > 1:
        return str(Path(sys.argv[1]).resolve())
    subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    return str(ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release" / "liftdossier")


def python_with_typst() -> str:
    venv = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "liftdossier" / "benchmark"
    python = str(venv / "bin" / "python")
    if not venv.exists():
        subprocess.run([sys.executable, "-m", "venv", str(venv)], check=True)
    subprocess.run([python, "-m", "pip", "install", "-q", "--disable-pip-version-check", "typst==0.15.2", "pypdf", "pillow"], check=True)
    return python


def run(command: list[str], worst_code: int = 0) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if not 0 <= process.returncode <= worst_code:
        sys.exit(f"{' '.join(command)} ended with {process.returncode}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def side_by_side(commands: dict[str, list[str]], rounds: int) -> dict[str, Cost]:
    """Takes turns, so that a busy moment of the machine weighs on all alike."""
    turns = [{name: run(command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Cost(statistics.median(turn[name].seconds for turn in turns), max(turn[name].megabytes for turn in turns))
        for name in commands
    }


def pages(python: str, pdf: str) -> int:
    script = "import pypdf, sys; print(len(pypdf.PdfReader(sys.argv[1]).pages))"
    return int(subprocess.run([python, "-c", script, pdf], capture_output=True, check=True).stdout)


def renamed(lifts: str, number: int) -> str:
    return re.sub(r"\b(id|right_of): L", rf"\1: K{number}-", lifts)


def with_copies_of_the_lifts(project: str, copies: int) -> str:
    """Each copy is a little heavier, so that Typst cannot reuse the pages of the one before."""
    head, rest = project.split("\nlifts:\n", 1)
    lifts, tail = rest.split("\ntraffic:\n", 1)

    def copy(number: int) -> str:
        text = renamed(lifts, number) if number else lifts
        return text.replace("mass: 1330 kg", f"mass: {1330 + number} kg").replace("mass: 700 kg", f"mass: {700 + number} kg")

    return f"{head}\nlifts:\n" + "\n".join(map(copy, range(copies))) + f"\ntraffic:\n{tail}"


def with_unlike_lifts(project: str, copies: int) -> str:
    """Masses, rails, travel and wells all differ, so that hardly a line or a drawing is shared."""
    head, rest = project.split("\nlifts:\n", 1)
    lifts = rest.split("\ntraffic:\n", 1)[0]

    def copy(number: int) -> str:
        def raised(found: re.Match[str]) -> str:
            return f"{found[1]}: {int(found[2]) + number * (-1 if found[1] in ('rated_load', 'bracket_spacing') else 1)} {found[3]}"

        text = re.sub(r"\b(rated_load|mass|bracket_spacing|headroom|pit|spacing): (\d+) (kg|mm)", raised, lifts)
        text = text.replace("10.61 m", f"{10610 + number} mm").replace("4210 mm", f"{4210 + number} mm")
        return renamed(text, number)

    return f"{head}\nlifts:\n" + "\n".join(map(copy, range(copies))) + "\n"


def write_batch(folder: str, project: str, count: int) -> None:
    Path(folder).mkdir()
    for number in range(count):
        Path(folder, f"{number}.yaml").write_text(project.replace("mass: 1330 kg", f"mass: {1330 + number / 10} kg"))


def resident_megabytes(pid: int) -> float:
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def watch(binary: str, project: str, change: tuple[str, str]) -> tuple[float, float, float]:
    """The median time from a save to the PDF, and the memory after a tenth of the saves and after all."""
    source, pdf = Path("watched.yaml"), Path("watched-hu.pdf")
    source.write_text(project)
    pdf.unlink(missing_ok=True)

    def wait_for_other_than(earlier: int | None) -> None:
        deadline = time.monotonic() + 30
        while not pdf.exists() or pdf.stat().st_mtime_ns == earlier:
            if time.monotonic() > deadline:
                raise TimeoutError("watch did not rebuild")
            time.sleep(0.002)

    process = subprocess.Popen([binary, "watch", str(source)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        wait_for_other_than(None)
        times, memory = [], []
        for save in range(1, SAVES + 1):
            time.sleep(0.1)
            earlier, start = pdf.stat().st_mtime_ns, time.perf_counter()
            source.write_text(project.replace(change[0], change[1].format(1330 + save / 10)))
            wait_for_other_than(earlier)
            times.append(time.perf_counter() - start)
            memory.append(resident_megabytes(process.pid))
        tenth = SAVES // 10
        return statistics.median(times), max(memory[tenth : 2 * tenth]), max(memory[-tenth:])
    finally:
        process.terminate()
        process.wait()


def editor(binary: str) -> dict[str, dict[str, float]]:
    """The median milliseconds from an edit to its verdict and to its page, for a calculation and for a drawing."""
    subprocess.run(["npm", "ci", "--prefix", str(ROOT / "tests" / "browser")], check=True, stdout=subprocess.DEVNULL)
    script = ["node", str(ROOT / "benches" / "editor.mjs")]
    times: dict[str, dict[str, float]] = json.loads(subprocess.check_output(script, env={**os.environ, "LIFTDOSSIER": binary}))
    return times


def measure(binary: str, python: str) -> list[tuple[str, str, str]]:
    project = EXAMPLE.read_text()
    shutil.copy(EXAMPLE, "one.yaml")
    Path("ten.yaml").write_text(with_copies_of_the_lifts(project, 10))
    Path("heavy.yaml").write_text(project.replace("rated_load: 1000 kg", "rated_load: 1250 kg"))
    subprocess.run([python, str(ROOT / "benches" / "scan.py"), "scan.pdf"], check=True)
    Path("scanned.yaml").write_text(f"{project}\nannexes: [{{title: Scan, file: scan.pdf}}]\n")
    write_batch("few", project, 10)
    write_batch("many", project, 50)

    Path("unlike.yaml").write_text(with_unlike_lifts(project, 32))
    shutil.copy(ROOT / "tests" / "released" / "0.1.0" / "hu-duplex.yaml", "first.yaml")
    first = {"first": [str(FIRST_RELEASE), "build", "first.yaml"]} if FIRST_RELEASE else {}

    cost = side_by_side(
        {
            **first,
            "baseline": [python, str(ROOT / "benches" / "baseline.py"), "baseline.pdf"],
            "build": [binary, "build", "one.yaml"],
            "five": [binary, "build", "one.yaml", "--lang", "all"],
            "ten": [binary, "build", "ten.yaml"],
            "scanned": [binary, "build", "scanned.yaml"],
            "suggest": [binary, "suggest", "heavy.yaml"],
        },
        ROUNDS,
    )
    first_check = {"first": [str(FIRST_RELEASE), "check", "first.yaml"]} if FIRST_RELEASE else {}
    quick = side_by_side({**first_check, "check": [binary, "check", "one.yaml"], "start": [binary, "--version"]}, 100)
    check, start = quick["check"], quick["start"]
    few, many = run([binary, "build", "few", "--out", "few"]), run([binary, "build", "many", "--out", "many"])
    unlike = run([binary, "build", "unlike.yaml"], worst_code=1)
    latency, early, late = watch(binary, project, ("mass: 1330 kg", "mass: {} kg"))
    edits = editor(binary)
    calculation, drawing = edits["calculation"], edits["drawing"]

    baseline, build, five, ten = (cost[name] for name in ("baseline", "build", "five", "ten"))
    theirs, ours = pages(python, "baseline.pdf"), pages(python, "one-hu.pdf")
    their_page, our_page = 1000 * baseline.seconds / theirs, 1000 * build.seconds / ours
    scan, added = os.path.getsize("scan.pdf"), os.path.getsize("scanned-hu.pdf") - os.path.getsize("one-hu.pdf")
    return [
        ("The baseline", f"{baseline.seconds:.2f} s for {theirs} pages: {their_page:.1f} ms a page", ""),
        (
            "`build`",
            f"{build.seconds:.2f} s for {ours} pages: {our_page:.1f} ms a page, {our_page / their_page:.2f} of the baseline's",
            "at most 0.28",
        ),
        *[
            (
                "Version 0.1.0 on its own example",
                f"{cost[name].seconds:.2f} s for {pages(python, 'first-hu.pdf')} pages; `check` in {1000 * quick[name].seconds:.1f} ms",
                "no less than `build`",
            )
            for name in first
        ],
        ("Memory of `build`", f"{build.megabytes:.0f} MB", ""),
        ("`check`", f"{1000 * check.seconds:.1f} ms; `--version` takes {1000 * start.seconds:.1f} ms", "under 10 ms"),
        ("Five languages", f"{five.seconds:.2f} s, {five.seconds / build.seconds:.1f} times one", "at most 3.5 times"),
        (
            "Ten times the lifts",
            f"{ten.seconds:.1f} s for {pages(python, 'ten-hu.pdf')} pages, {ten.seconds / build.seconds:.1f} times; {ten.megabytes:.0f} MB",
            "at most 12 times",
        ),
        ("64 unlike lifts", f"{unlike.seconds:.0f} s for {pages(python, 'unlike-hu.pdf')} pages; {unlike.megabytes:.0f} MB", "under 1.5 GB"),
        (
            f"With a colour scan of 30 pages and {scan / 2**20:.0f} MB",
            f"{cost['scanned'].seconds:.1f} s; {cost['scanned'].megabytes:.0f} MB; the PDF grows by {added / scan:.1f} times the scan",
            "about 2 times",
        ),
        ("A batch of 50", f"{many.seconds:.0f} s; {many.megabytes:.0f} MB, against {few.megabytes:.0f} MB for 10", "flat memory"),
        ("`watch`, from save to PDF", f"{1000 * latency:.0f} ms", "under 200 ms"),
        (f"Its memory over {SAVES} saves", f"{early:.0f} MB early, {late:.0f} MB at the end", "flat"),
        ("`edit`, from a keystroke to the verdict", f"{calculation['verdict']:.0f} ms", "under 50 ms"),
        ("To the page", f"{calculation['page']:.0f} ms for a calculation, {drawing['page']:.0f} ms for a drawing", "under 200 ms"),
        ("`suggest`, with the load raised to 1250 kg", f"{cost['suggest'].seconds:.2f} s", "under 1 s"),
    ]


def main() -> None:
    binary, python = program(), python_with_typst()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        rows = measure(binary, python)
    print("| What | Measured | Aim |\n|---|---|---|")
    for row in rows:
        print(f"| {' | '.join(row)} |")


main()
