"""What the synthetic lines say: amounts above all, then codes, dates, headers, labels and random words."""

import csv
import re
from collections.abc import Callable
from pathlib import Path
from random import Random

ROOT = Path(__file__).parent.parent
RECOGNISER = ROOT / "src/import/picture/recogniser"
ALPHABET = (RECOGNISER / "alphabet.txt").read_text(encoding="utf-8").rstrip("\n")
# Signs that are printed in several shapes and read as one. A tab is a wide gap.
READ_AS = str.maketrans("–−„“\t", '--"" ')
# The net sees a few characters to each side, so a longer line teaches no more than two short ones.
LONGEST = 26
ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII"]
MONTHS = ["ledna", "února", "března", "dubna", "května", "června"]
MONTHS += ["července", "srpna", "září", "října", "listopadu", "prosince"]
LEGAL_FORMS = [" s.r.o.", ", s.r.o.", " a.s.", ", a. s.", ", spol. s r.o.", " k.s.", " v.o.s.", " & Co.", " SE"]


def form_column(name: str) -> list[str]:
    found: set[str] = set()
    for path in (ROOT / "forms").glob("*.tsv"):
        with path.open(encoding="utf-8") as text:
            found.update(row.get(name) or "" for row in csv.DictReader(text, delimiter="\t", quoting=csv.QUOTE_NONE))
    return sorted(entry for entry in found if entry and set(entry.translate(READ_AS)) <= set(ALPHABET))


LABELS = form_column("label_cs")
ENGLISH = form_column("label_en")
CODES = form_column("code")
PHRASES = (ROOT / "training/phrases.txt").read_text(encoding="utf-8").splitlines()
WORDS = sorted({word for text in LABELS + ENGLISH + PHRASES for word in re.findall(r"[^\W\d]+", text.lower())})
LETTERS = [letter for letter in ALPHABET if letter.islower()]


def amount(random: Random) -> str:
    if random.random() < 0.06:
        return random.choice(["0", "0", "0", "0", "-", "–", "--", "0,00", "x", "X"])
    length = random.choices(range(1, 11), [6, 9, 14, 18, 18, 16, 10, 4, 3, 1])[0]
    # Doubled digits are what CTC loses first, and a 1 is what a rule resembles.
    digits = random.choice("1123456789")
    while len(digits) < length:
        digits += digits[-1] if random.random() < 0.08 else random.choice("0123456789")
    between = random.choices([" ", ".", ",", ""], [72, 9, 7, 12])[0]
    text = f"{int(digits):,}".replace(",", between)
    if random.random() < 0.06:
        text += ("." if between == "," else ",") + random.choice(["00", f"{random.randrange(100):02}"])
    signs = ["{}", "-{}", "- {}", "–{}", "−{}", "– {}", "+{}", "+ {}", "({})", "{}-", "-\t{}"]
    return random.choices(signs, [62, 16, 5, 2, 2, 1, 4, 1, 5, 1, 1])[0].format(text)


def amounts(random: Random) -> str:
    return random.choice([amount, row_number])(random) + "\t" + amount(random)


def code(random: Random) -> str:
    text = random.choice(CODES)
    if random.random() < 0.3:
        text = random.choice([*ROMAN, *"ABCDEFGHIJKLMNOPQRSTZ", "*", "**", "***", "****", "+", "B.+C", "B. + C"])
        text += "" if text[-1] in "*+" else "." + random.choice(["", "", f"{random.randint(1, 12)}."])
    elif random.random() < 0.25:
        text = text.split(".", random.randint(1, 3))[-1] or text
    if random.random() < 0.3:
        text = text.replace(".", random.choice([". ", ". ", ".\t"])).strip()
    return text.rstrip(".") if random.random() < 0.12 else text


def row_number(random: Random) -> str:
    return f"{random.randint(1, random.choice([60, 150])):0{random.randint(1, 3)}}"


def date(random: Random) -> str:
    day, month = random.choice([(31, 12), (1, 1), (random.randint(1, 31), random.randint(1, 12))])
    year = random.randint(1998, 2039)
    shapes = [f"{day}.{month}.{year}", f"{day:02}.{month:02}.{year}", f"{day}. {month}. {year}", f"{year}"]
    shapes += [f"{day}. {MONTHS[month - 1]} {year}", f"{month:02}/{year}", f"{year}-{month:02}-{day:02}"]
    return random.choice(["", "", "", "k ", "ke dni ", "od ", "do ", "Rok ", "Období: "]) + random.choice(shapes)


def formula(random: Random) -> str:
    a, b, c = (row_number(random) for _ in range(3))
    sums = [f"(ř. {a} + {b} + {c})", f"(ř.{a}+{b}-{c})", f"(ř. {a} až {b})", f"ř. {a} - {b}", f"r. {a} + r. {b}"]
    sums += [f"(součet {code(random)} až {code(random)})", f"= {code(random)} + {code(random)}", f"[{a}]", "(+/-)"]
    return random.choice([*sums, f"IČ: {random.randrange(10**8):08}", f"({a}{b}, {c}X) - /{b}A/"])


def excerpt(random: Random, text: str) -> str:
    words = text.split(" ")
    if len(text) > LONGEST and random.random() < 0.6:
        words = words[random.randrange(len(words)) :]
    while len(words) > 1 and len(" ".join(words)) > LONGEST:
        words.pop()
    return " ".join(words)


def label(random: Random) -> str:
    text = excerpt(random, random.choice(ENGLISH if random.random() < 0.06 else LABELS))
    if random.random() < 0.12:
        text = excerpt(random, code(random) + random.choice(" \t") + text)
    return text.upper() if random.random() < 0.12 else text


def header(random: Random) -> str:
    text = excerpt(random, random.choice(PHRASES))
    if len(text) < 9 and random.random() < 0.15:
        return " ".join(text.upper())
    return text.upper() if random.random() < 0.15 else text


def random_word(random: Random) -> str:
    length = random.randint(1, 8)
    if random.random() < 0.45:
        word = random.choice(WORDS)
    elif random.random() < 0.5:
        word = "".join(random.choices(LETTERS, k=length))
    else:
        word = "".join(random.choice(random.choice(WORDS)) for _ in range(length))
    cases: list[str] = [word, word.capitalize(), word.upper()]
    return random.choices(cases, [5, 3, 2])[0]


def prose(random: Random) -> str:
    shapes = ["{}"] * 22 + ["{},", "{},", "{}.", "{}.", "{}:", "({})", "{};", "„{}“", '"{}"', "{}?", "{}!", "{} %"]
    words = [random.choice(shapes).format(random_word(random)) for _ in range(random.randint(1, 3))]
    return excerpt(random, " ".join(words))


def firm(random: Random) -> str:
    return random_word(random).title() + random.choice(LEGAL_FORMS)


def nothing(_: Random) -> str:
    return ""


SHARES: dict[Callable[[Random], str], float] = {
    amount: 48,
    amounts: 1.5,
    code: 11,
    row_number: 4,
    date: 3,
    formula: 2,
    label: 13,
    header: 4,
    prose: 10,
    firm: 1,
    nothing: 2,
}


def printed(random: Random) -> str:
    return random.choices(list(SHARES), list(SHARES.values()))[0](random)


def as_read(text: str) -> str:
    return " ".join(text.translate(READ_AS).split())
