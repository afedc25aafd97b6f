import io

from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.pdf.renderer import PageRenderer


def test_lines_and_curves_reach_the_page_in_tenths_of_a_point():
    content = io.BytesIO()
    canvas = Canvas(content)
    renderer = PageRenderer(canvas, 100, 100)
    points = [(0, 0), (3, 0), (6, 0), (6, 3), (6, 4), (5, 5), (4, 5), (0, 0)]
    codes = [Path.MOVETO, Path.LINETO, *[Path.CURVE3] * 2, *[Path.CURVE4] * 3, Path.CLOSEPOLY]
    renderer.draw_path(renderer.new_gc(), Path(points, codes), Affine2D().translate(1, 0), (1, 0, 0))
    canvas.save()
    page = PdfReader(content).pages[0].get_contents().get_data()
    assert b"10 0 m 40 0 l 60 0 70 10 70 30 c 70 40 60 50 50 50 c h B" in page


def test_a_marker_is_drawn_at_each_point():
    content = io.BytesIO()
    canvas = Canvas(content)
    renderer = PageRenderer(canvas, 100, 100)
    dash, places = Path([(0, 0), (1, 0)]), Path([(2, 3), (5, 7)])
    renderer.draw_markers(renderer.new_gc(), dash, Affine2D().scale(2), places, Affine2D())
    canvas.save()
    assert b"20 30 m 40 30 l 50 70 m 70 70 l S" in PdfReader(content).pages[0].get_contents().get_data()
