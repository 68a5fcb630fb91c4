"""The library's messages name .NET members and the command's flags. A Python user has keywords."""

import re

_PHRASES = {
    "FractionOptions.AnySum accepts": "eos.read with normalize=True accepts",
    "over with InputOptions.Keep": "over with keep= of eos.read",
    "each of these to Model.With": "each of these to model.with_settings",
    "TermCatalog.Terms has": "'eos terms' lists",
    "Freezing.At gives": "model.freeze gives",
    "--keep-going": "keep_going=True",
    "--number-fractions": "number_fractions=True",
    "--guess": "guess=True",
}

# What follows a flag, up to the punctuation of the sentence.
_VALUE = r"(\S*[^\s.,;])"


def for_python(message: str) -> str:
    for phrase, ours in _PHRASES.items():
        message = message.replace(phrase, ours)
    message = re.sub(rf"--map (\w+)={_VALUE}", r'map={"\1": "\2"}', message)
    message = re.sub(rf"--(metals|composition) (?=\w+=){_VALUE}", r'\1="\2"', message)
    return re.sub(r"--(map|metals|composition|keep|given)\b", r"\1=", message)
