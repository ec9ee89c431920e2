"""The filings that the reader of pictures was developed on."""

from filing import Filing, Layout, Scan

FILINGS = [
    Filing("grid-clean", Layout("Heros", row_digits=3, empty_rows=True, formulas=True), Scan()),
    Filing(
        "grey-totals-stamped",
        Layout(
            "Liberation Sans",
            bands="totals",
            band_shade=185,
            row_digits=2,
            adjustment_sign=-1,
            negative="- {}",
            zero="",
        ),
        Scan(skew=1.5, stamp=True, quality=45),
    ),
    Filing(
        "auditor-unruled",
        Layout(
            "Liberation Serif", 9.5, 1.45, "totals", heads="dates", thousands=".", zero="-", indent=True, cash_flow=True
        ),
        Scan(bits="threshold", dpi=300, skew=0.8, specks=200),
    ),
    Filing(
        "narrow-100-dpi",
        Layout("Heros Condensed", 9, 1.5, row_digits=3, codes="partial", padding=0.25, column=5.5),
        Scan(dpi=100, blur=0.4),
    ),
    Filing(
        "landscape-turned",
        Layout("Carlito", 10, 1.5, "rows", landscape=True, heads="years", bands="zebra", band_shade=232),
        Scan(turn=90, skew=1),
    ),
    Filing(
        "upside-down-fax",
        Layout("Wine Tahoma", 7.5, 1.8, "columns", row_digits=2, codes="spread", repeat_header=False, empty_rows=True),
        Scan("tif", turn=180, bits="threshold", skew=2, specks=500, worn=True),
    ),
    Filing(
        "photo-on-desk",
        Layout("Liberation Sans", 8.5, row_digits=3, run_on=True),
        Scan("jpg", 230, 3, perspective=0.05, shadow=0.35, blur=0.9, noise=5, paper=225, ink=40, quality=80),
    ),
    Filing(
        "screenshot-abridged",
        Layout(
            "Open Sans", 9, 1.8, "rows", 190, dark_header=True, heads="years", gross=False, abridged=True, run_on=True
        ),
        Scan("png", 110, 0, blur=0, noise=0, ink=0, paper=255),
    ),
    Filing(
        "typed-old-form",
        Layout("Liberation Mono", 7, 1.3, "typed", row_digits=3, cut_labels=True, thousands="", padding=0.9, zero=""),
        Scan(ink=90, skew=1, show_through=True),
        year=2014,
    ),
    Filing(
        "dithered-bands",
        Layout("PT Sans", 8.5, bands="totals", codes="joined", formulas=True, amounts_at=1, zero=""),
        Scan(dpi=300, bits="dither", skew=0.7),
    ),
    Filing(
        "crowns-no-rules",
        Layout("Caladea", 8, 1.5, "none", crowns=True, column=7.6, amounts_at=0, heads="dates", run_on=True),
        Scan("jpg", 150, 2.5, shadow=0.2, quality=40),
    ),
    Filing(
        "photo-unruled-sideways",
        Layout("PT Serif", 9, 1.6, "totals", heads="dates", negative="({})", zero="–", gross=False, note_column=True),
        Scan("jpg", 200, 2, 270, perspective=0.03, shadow=0.45, blur=0.8, noise=4, paper=235, ink=35),
    ),
    Filing(
        "annual-report",
        Layout("Carlito", 9, 1.6, rule_shade=110, bands="totals", band_shade=228, row_digits=3, cash_flow=True),
        Scan(skew=0.8, stamp=True, quality=55, noise=2),
        pages=40,
    ),
]
