"""Opens files in LibreOffice Writer, and prints what it finds in them as JSON.

    python3 writer.py FILE...

Each file is opened three times: to list its changes and comments, to accept all
changes, and to reject them. It needs soffice, and a Python that has its module uno.
"""

import json
import pathlib
import subprocess
import sys
import tempfile
import time
import uuid

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def each(collection):
    items = collection.createEnumeration()
    while items.hasMoreElements():
        yield items.nextElement()


def paragraphs(text):
    """Yields each paragraph as its style and its text, with *bold*, /italic/, ^raised^ and _links_."""
    for block in each(text):
        if block.supportsService("com.sun.star.text.TextTable"):
            for cell in block.CellNames:
                yield from paragraphs(block.getCellByName(cell))
            continue
        line, before = "", ""
        for run in each(block):
            if run.TextPortionType == "Text":
                shown = run.String
            elif run.TextPortionType in ("Footnote", "TextField") or run.TextPortionType == "Frame" and is_picture(run):
                shown = "{" + run.TextPortionType + "}"
            else:
                continue
            looks = [run.CharWeight > 100, run.CharPosture.value == "ITALIC", run.CharEscapement > 0, getattr(run, "HyperLinkURL", "")]
            marks = "".join(mark for mark, on in zip("*/^_", looks) if on and run.TextPortionType == "Text")
            if shown:
                line += shown if marks == before else before[::-1] + marks + shown
                before = marks
        yield getattr(block, "ParaStyleName", "Shape") + (" • " if getattr(block, "ListId", "") else ": ") + line + before[::-1]


def is_picture(run):
    contents = run.createContentEnumeration("com.sun.star.text.TextContent")
    return contents.nextElement().supportsService("com.sun.star.text.TextGraphicObject")


def content(document):
    page = document.StyleFamilies.getByName("PageStyles").getByName("Standard")
    boxes = [shape.Text for shape in document.DrawPage if hasattr(shape, "createEnumeration")]
    stories = [document.Text, *document.Footnotes, *document.Endnotes, page.HeaderText, page.FooterText, *boxes]
    return [line for story in stories if story is not None for line in paragraphs(story)]


def comments(document):
    fields = [f for f in each(document.TextFields) if f.supportsService("com.sun.star.text.textfield.Annotation")]
    return sorted(f.Author + ": " + f.Content for f in fields)


def inspect(context, desktop, path):
    dispatcher = context.ServiceManager.createInstance("com.sun.star.frame.DispatchHelper")
    found = {}
    for step in ["Open", "Accept", "Reject"]:
        document = desktop.loadComponentFromURL(path.resolve().as_uri(), "_blank", 0, (PropertyValue(Name="Hidden", Value=True),))
        if document is None:
            sys.exit(f"LibreOffice cannot open {path}")
        if step == "Open":
            found["Authors"] = sorted({change.RedlineAuthor for change in each(document.Redlines)})
            found["Comments"] = comments(document)
        else:
            dispatcher.executeDispatch(document.CurrentController.Frame, f".uno:{step}AllTrackedChanges", "", 0, ())
            found[step + "ed"] = content(document)
        document.close(True)
    return found


def connect(office, address):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while office.poll() is None:
        try:
            return resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)
    sys.exit("LibreOffice did not start")


with tempfile.TemporaryDirectory() as profile:
    address = f"pipe,name=meelezer{uuid.uuid4().hex};urp;"
    options = ["--headless", "--norestore", "--accept=" + address, "-env:UserInstallation=" + pathlib.Path(profile).as_uri()]
    with subprocess.Popen(["soffice", *options], stdout=subprocess.DEVNULL) as office:
        context = connect(office, address)
        desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        try:
            print(json.dumps({path.name: inspect(context, desktop, path) for path in map(pathlib.Path, sys.argv[1:])}))
        finally:
            desktop.terminate()
