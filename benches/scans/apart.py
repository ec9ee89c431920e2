"""The filings that were kept from the reader's development until its first try. Half have fonts that the net never saw."""

from filing import Filing, Layout, Scan

FILINGS = [
    Filing(
        "form-tight-grid",
        Layout("Heros", 7, 1.45, row_digits=3, codes="spread", empty_rows=True, zero="", padding=0.2, capitals=True),
        Scan(dpi=150, skew=1.2, quality=50, worn=True),
    ),
    Filing(
        "plus-signs-one-bit",
        Layout("Clear Sans", 8, 1.6, "columns", row_digits=3, positive="+{}", adjustment_sign=-1, run_on=True),
        Scan(bits="threshold", skew=0.9, specks=300, stamp=True),
    ),
    Filing(
        "auditor-commas",
        Layout("Charis", 9, 1.5, "totals", heads="years", thousands=",", negative="({})", zero="--", note_column=True),
        Scan(dpi=300, skew=0.5, quality=40, noise=2),
    ),
    Filing(
        "leaders-prior-first",
        Layout("Termes", 10, 1.4, "none", heads="dates", gross=False, prior_first=True, leaders=True, amounts_at=1),
        Scan("tif", 200, 1.8, show_through=True, noise=2),
    ),
    Filing(
        "two-sides-abridged",
        Layout("PT Sans Narrow", 9, 1.8, landscape=True, side_by_side=True, abridged=True, gross=False, heads="dates"),
        Scan(turn=270, skew=0.6),
    ),
    Filing(
        "shaded-column",
        Layout("Go", 8, 1.9, "rows", 150, "column", 205, dark_header=True, heads="dates", indent=True, cash_flow=True),
        Scan("png", 150, 0.7, noise=2),
    ),
    Filing(
        "times-100-dpi",
        Layout("Liberation Serif", 9, 1.6, bands="totals", row_digits=2, formulas=True, amounts_at=0, codes="partial"),
        Scan(dpi=100, blur=0.35, skew=1, quality=65),
    ),
    Filing(
        "line-printer",
        Layout("PT Mono", 7, 1.5, "typed", row_digits=2, row_number_first=True, padding=0.8, column=7.4, thousands="."),
        Scan("tif", 300, 1.4, 180, bits="threshold", specks=400),
    ),
    Filing(
        "photo-steep",
        Layout("DejaVu Sans", 7.5, 1.9, bands="totals", band_shade=200, row_digits=3, zero=""),
        Scan("jpg", 250, 5, perspective=0.08, shadow=0.5, blur=1.1, noise=6, paper=220, ink=45, stamp=True),
    ),
    Filing(
        "photo-zebra",
        Layout("PT Sans", 9, 1.7, "frame", bands="zebra", band_shade=222, codes="joined", heads="years", run_on=True),
        Scan("jpg", 180, 2, 90, perspective=0.035, shadow=0.3, blur=0.7, noise=4, paper=230, ink=30),
    ),
    Filing(
        "old-form-faint",
        Layout("Roboto Condensed", 8.5, 1.5, row_digits=3, codes="partial", empty_rows=True, repeat_header=False),
        Scan(skew=3.5, ink=125, paper=240, quality=50),
        year=2015,
    ),
    Filing(
        "no-codes-crowns",
        Layout("Pagella", 9, 1.6, "rows", codes="none", indent=True, crowns=True, gross=False, negative="–{}"),
        Scan("jpg", 200, 0.8, quality=25, shadow=0.15),
    ),
    Filing(
        "copier-dither",
        Layout(
            "Wine Tahoma", 8, 1.7, bands="totals", band_shade=200, row_digits=3, negative="- {}", adjustment_sign=-1
        ),
        Scan(dpi=200, bits="dither", skew=1, worn=True),
    ),
    Filing(
        "annual-report-one-bit",
        Layout("PT Serif", 8.5, 1.55, "rows", heads="dates", zero="-", cash_flow=True, run_on=True),
        Scan(dpi=300, bits="threshold", skew=1, specks=120, stamp=True),
        pages=40,
    ),
]
