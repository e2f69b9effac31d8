"""CairoSVG, Qt and LibreOffice, as a program for RendererProcess."""

import atexit
import os
import subprocess
import sys
import time
from pathlib import Path


def load_cairosvg():
    from cairosvg import svg2png

    return lambda: svg2png(Path("drawing.svg").read_bytes(), write_to="drawing.png")


def load_qt():
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from PyQt5.QtGui import QGuiApplication, QImage, QPainter
    from PyQt5.QtSvg import QSvgRenderer

    def draw():
        renderer = QSvgRenderer(Path("drawing.svg").read_bytes())
        if not renderer.isValid():
            raise ValueError("QSvgRenderer finds the file invalid")
        image = QImage(renderer.defaultSize(), QImage.Format_ARGB32_Premultiplied)
        image.fill(0)
        painter = QPainter(image)
        renderer.render(painter)
        painter.end()
        image.save("drawing.png", quality=80)

    # Text needs an application that stays alive.
    draw.application = QGuiApplication([])
    return draw


def load_libreoffice():
    """A second soffice hands its work to the one that has the same profile, which saves the start."""
    profile = Path("profile").resolve()
    soffice = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", "--norestore"]
    quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL}
    subprocess.run([*soffice, "--terminate_after_init"], check=True, **quiet)
    # Without an open document, it would end after the first conversion.
    resident = subprocess.Popen([*soffice, "private:factory/sdraw"], **quiet)
    atexit.register(os.killpg, 0, 9)
    while resident.poll() is None and not (profile / ".lock").exists():
        time.sleep(0.1)

    def draw():
        subprocess.run([*soffice, "--convert-to", "pdf", "drawing.svg"], check=True, **quiet)
        if resident.poll() is not None:
            sys.exit(1)

    return draw


LOADERS = {"cairosvg": load_cairosvg, "qt": load_qt, "libreoffice": load_libreoffice}

name, folder = sys.argv[1:]
os.chdir(folder)
draw_file = LOADERS[name]()
print("@@", flush=True)
for _ in sys.stdin:
    try:
        draw_file()
        print("\n@@", flush=True)
    except Exception as error:
        print(f"\n@@ {error!r}", flush=True)
