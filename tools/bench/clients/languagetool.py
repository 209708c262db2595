"""Uses the server at the URL in the first argument through language_tool_python."""

import os
import sys

import language_tool_python


class Tool(language_tool_python.LanguageTool):
    """The library has no setting for an API key on a server of one's own."""

    def _create_params(self, text):
        return super()._create_params(text) | {"apiKey": os.environ["MEELEZER_TOKEN"]}


def expect(got, want):
    if got != want:
        sys.exit(f"got {got!r}, want {want!r}")


TEXT = "Hoi 😀! Hij word morgen tien. Mijn toetsenbort is stuk."

for language in ("nl", "nl-BE", "auto"):
    with Tool(language, remote_server=sys.argv[1]) as tool:
        expect([m.category for m in tool.check(TEXT)], ["GRAMMAR", "TYPOS"])
        expect(tool.correct(TEXT), "Hoi 😀! Hij wordt morgen tien. Mijn toetsenbord is stuk.")
        tool.disable_spellchecking()
        expect([TEXT[m.offset :][: m.error_length] for m in tool.check(TEXT)], ["word"])

with Tool("auto", remote_server=sys.argv[1]) as tool:
    expect(tool.check("This is what they would have written."), [])
