"""Has headless LibreOffice proofread through the server at the URL in the first argument."""

import os
import pathlib
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

TEXT = "Hij word morgen tien. Mijn toetsenbort is stuk."
PIPE = f"pipe,name=meelezer{os.getpid()};urp;"
# What the page "LanguageTool Server" in the options sets. The URL goes first, so
# that the checker is never on with its default server.
SETTINGS = {"BaseURL": sys.argv[1] + "/v2", "Username": "ik", "ApiKey": os.environ["MEELEZER_TOKEN"], "IsEnabled": True}


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    for _ in range(200):
        try:
            return resolver.resolve(f"uno:{PIPE}StarOffice.ServiceManager")
        except NoConnectException:
            time.sleep(0.5)
    sys.exit("LibreOffice did not start")


profile = pathlib.Path("libreoffice").absolute().as_uri()
process = subprocess.Popen(["soffice", "--headless", f"-env:UserInstallation={profile}", f"--accept={PIPE}"])
office = connect()
try:
    node = PropertyValue(Name="nodepath", Value="/org.openoffice.Office.Linguistic/GrammarChecking/LanguageTool")
    config = office.createInstance("com.sun.star.configuration.ConfigurationProvider").createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationUpdateAccess", (node,)
    )
    for name, value in SETTINGS.items():
        config.setPropertyValue(name, value)
        config.commitChanges()
    checker = office.createInstance("org.openoffice.lingu.LanguageToolGrammarChecker")
    dutch = Locale("nl", "NL", "")
    if not checker.hasLocale(dutch):
        sys.exit("LibreOffice does not offer Dutch")
    errors = checker.doProofreading("1", TEXT, dutch, 0, len(TEXT), ()).aErrors
    got = [(TEXT[e.nErrorStart :][: e.nErrorLength], e.aSuggestions[0]) for e in errors]
    if got != [("word", "wordt"), ("toetsenbort", "toetsenbord")]:
        sys.exit(f"got {got}")
finally:
    office.createInstance("com.sun.star.frame.Desktop").terminate()
    process.wait()
