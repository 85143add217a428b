"""The largest inputs that are read. Each is far above real use, and is refused before the work starts."""

MEGABYTE = 1_000_000

DESIGN_BYTES = 2 * MEGABYTE
TABLE_BYTES = 500 * MEGABYTE
LOGO_BYTES = 5 * MEGABYTE
LOGO_PIXELS = 25_000_000
TRACE_ROWS = 12_000_000
MEASURED_RUNS = 100
CATALOGUE_ROWS = 200_000
PHASES = 10_000
TABLE_COLUMNS = 1000
SUGGESTIONS = 10  # errors in one file that are offered the nearest name
NESTING = 20
SVG_NESTING = 200
OWN_ENTRIES = 2000
VALUE_CHARACTERS = 120
TEXT_CHARACTERS = 5000
MOVES = 150
CURVE_POINTS = 500
LIST_ROWS = 10_000
INCLUDED_FILES = 50
PICTURES = 100
PROSE_CHARACTERS = 20_000
SHEET_WORK = 4_000_000_000  # operations on numbers, for all searches, integrals and lists of a sheet: some ten seconds
WIDEST_ARRAY = 30_000_000
