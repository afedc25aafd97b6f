"""The largest input that is accepted. Each limit is well above what a large city needs."""

MAX_FILE_BYTES = 1_000_000_000
MAX_UNPACKED_BYTES = 2_000_000_000
MAX_NESTING = 64
MAX_SEGMENTS = 500_000
MAX_METERS = 1_000_000
MAX_READERS = 2_000
MAX_DAYS = 366
MAX_SHIFT_MINUTES = 24 * 60
MAX_ROUTES = 10_000

# Map files. Real maps unpack to 5 to 30 times their size.
MAX_UNPACKING_RATIO = 100
MAX_ELEMENT_BYTES = 20_000_000  # one XML tag, comment or text
MAX_JSON_BYTES = 300_000_000  # a GeoJSON file or a download
MAX_JSON_VALUES = 20_000_000
MAX_MAP_POINTS = 10_000_000  # that are kept; a box or a boundary lets a .pbf file hold more
MAX_MAP_SHAPES = 1_500_000  # streets, buildings and the like
MAX_PBF_POINTS = 60_000_000
MAX_MAP_RADIUS_KM = 1_000
MAX_ARCHIVE_FILES = 1_000
MAX_DOWNLOAD_SQUARE_KM = 2_500
