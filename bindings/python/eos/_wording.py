"""The library's messages name .NET members and the command's flags. A Python user has keywords."""

import re

_PHRASES = {
    "FractionOptions.AnySum accepts": "eos.read with normalize=True accepts",
    "over with InputOptions.Keep": "over with keep= of eos.read",
    "each of these to Model.With": "each of these to model.with_settings",
    "TermCatalog.Terms has": "'eos terms' lists",
    "Freezing.At gives": "model.freeze gives",
}

_FLAG = re.compile(r"(?<=\s)--(map|metals|composition|keep-going|keep|given|guess|number-fractions)(?![\w-])")


def for_python(message: str) -> str:
    """Flags are explained and not replaced, since a message also quotes the user's own text."""
    for phrase, ours in _PHRASES.items():
        message = message.replace(phrase, ours)
    flags = dict.fromkeys(_FLAG.findall(message))
    keywords = ", ".join(f"--{flag} is the keyword {flag.replace('-', '_')}" for flag in flags)
    return f"{message} (In eos.read, {keywords}.)" if flags else message
