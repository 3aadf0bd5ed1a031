"""Opens a workbook's zip within limits, and writes a changed copy through a temporary name."""

import codecs
import io
import os
import posixpath
import re
import shutil
import uuid
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

from xlgeo.errors import CommandError

MAX_UNPACKED_BYTES = 500_000_000
MAX_PARTS = 50_000

_LIGHT_PACKING = 2  # a third of the usual time, for a file a fifth larger
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]*?encoding=[\"']([\w.-]+)")
_DOCUMENT_TYPE = re.compile(rb"(?>[^<]+|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE", re.DOTALL)
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


class OtherFormatError(CommandError):
    """The file is a spreadsheet, but in a format that has to be converted first."""

    def __init__(self, path: Path, suffix: str) -> None:
        super().__init__(f"{path} is in the {suffix} format; save it as .xlsx first.")
        self.suffix = suffix


@dataclass(frozen=True)
class Relationship:
    """`kind` is the last word of the type. `target` is a part's name, unless it is external."""

    id: str
    kind: str
    target: str
    external: bool


class Package:
    """The parts of one file, in memory. A refusal is a `CommandError` of one line."""

    def __init__(self, path: Path, content: bytes | None = None) -> None:
        self.path = path
        content = _read(path) if content is None else content
        _require_zip(path, content)
        try:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                self._members = archive.infolist()
                _require_modest(path, self._members)
                # Asking for the declared size stops a member that unpacks to more than it says.
                self.parts = {
                    m.filename: archive.open(m).read(m.file_size + 1) for m in self._members
                }
        except CommandError:
            raise
        except _ZIP_FAULTS as error:
            raise CommandError(f"{path} is cut short or damaged; get another copy.") from error
        self._names = {name.replace("\\", "/").lower(): name for name in self.parts}
        if self.parts.get("mimetype", b"").endswith(b"opendocument.spreadsheet"):
            raise OtherFormatError(path, ".ods")
        if self.find("xl/workbook.bin"):
            raise OtherFormatError(path, ".xlsb")

    def find(self, name: str) -> str | None:
        """A part's name as the zip spells it: the format ignores letter case."""
        return self._names.get(name.lower()) or self._names.get(unquote(name).lower())

    def damaged(self, what: str) -> CommandError:
        return CommandError(f"{self.path} is damaged: {what}.")

    def xml_bytes(self, name: str) -> bytes:
        """An XML part in UTF-8, which nearly all are already."""
        if name not in self.parts:
            raise self.damaged(f"its part {name} is missing")
        content = self.parts[name]
        declared = _DECLARED_ENCODING.match(content)
        encoding = declared[1].decode().lower() if declared else "utf-8"
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            encoding = "utf-16"
        if encoding != "utf-8":
            try:
                text = content.decode(encoding)
            except (LookupError, UnicodeError) as error:
                raise self.damaged(f"{name} is not in the encoding {encoding}") from error
            content = re.sub(r"^(<\?xml[^>]*?encoding=.)[\w.-]+", r"\1UTF-8", text).encode()
        if _DOCUMENT_TYPE.match(content):
            raise self.damaged(f"{name} has a document type declaration, which no workbook has")
        return content

    def xml(self, name: str) -> ElementTree.Element:
        try:
            return ElementTree.fromstring(self.xml_bytes(name))
        except ElementTree.ParseError as error:
            raise self.damaged(f"{name} is not well-formed XML ({error})") from error

    def relationships(self, part: str = "") -> list[Relationship]:
        """What a part points to; without a part, what the package does."""
        folder, name = posixpath.split(part.replace("\\", "/"))
        listing = self.find(posixpath.join(folder, "_rels", f"{name}.rels"))
        found = []
        for entry in self.xml(listing) if listing else ():
            target, external = entry.get("Target", ""), entry.get("TargetMode") == "External"
            if not external:
                target = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
                target = self.find(target) or target
            kind = entry.get("Type", "").rpartition("/")[2]
            found.append(Relationship(entry.get("Id", ""), kind, target, external))
        return found

    def to_bytes(self, changed: Mapping[str, bytes | None], effort: int = 6) -> bytes:
        """The file with these parts replaced, added, or (for `None`) left out.

        The same parts give the same bytes, whenever and wherever they are written.
        """
        dates = {member.filename: member.date_time for member in self._members}
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in {**self.parts, **changed}.items():
                if content is not None:
                    member = zipfile.ZipInfo(name, dates.get(name, (1980, 1, 1, 0, 0, 0)))
                    member.create_system = 0
                    archive.writestr(member, content, zipfile.ZIP_DEFLATED, effort)
        return buffer.getvalue()

    def write(self, target: Path, changed: Mapping[str, bytes | None]) -> None:
        write_atomically(target, self.to_bytes(changed, _LIGHT_PACKING))


def require_closed(path: Path) -> None:
    """Refuse a file that has a spreadsheet program's lock file beside it."""
    locks = {f"~${path.name}": "Excel", f".~lock.{path.name}#": "LibreOffice"}
    for name, program in locks.items():
        if os.path.lexists(path.parent / name):
            raise CommandError(
                f"{path} is open in {program}; save and close it (if it is closed, delete {name})."
            )


def require_writable(target: Path) -> None:
    """Refuse early what `write_atomically` would refuse after the work is done."""
    if target.is_dir():
        raise CommandError(f"{target} is a folder; give the name of a file to write.")
    if not target.parent.is_dir():
        raise CommandError(f"{target} cannot be written: there is no folder {target.parent}.")
    if target.exists() and not (target.is_file() and target.stat().st_mode & 0o222):
        raise CommandError(f"{target} is read-only or not an ordinary file; give another name.")
    require_closed(target)


def write_atomically(target: Path, content: bytes) -> None:
    """Either `target` holds all of `content`, or it is as it was."""
    require_writable(target)
    real = target.resolve()
    temporary = real.with_name(f".xlgeo-{uuid.uuid4().hex}.tmp")
    try:
        with temporary.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if real.exists():
            shutil.copymode(real, temporary)
        temporary.replace(real)
    except PermissionError as error:
        raise CommandError(
            f"{target} cannot be written: it is open in Excel, or you have no right to write there."
        ) from error
    except OSError as error:
        raise CommandError(f"{target} cannot be written: {error.strerror}.") from error
    finally:
        temporary.unlink(missing_ok=True)


def _read(path: Path) -> bytes:
    if not path.exists():
        raise CommandError(f"{path} does not exist.")
    if not path.is_file():
        raise CommandError(f"{path} is not a file; give a workbook.")
    if path.stat().st_size > MAX_UNPACKED_BYTES:
        raise CommandError(f"{path} is larger than the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
    try:
        return path.read_bytes()
    except PermissionError as error:
        raise CommandError(
            f"{path} cannot be read: it is open in Excel, or you have no right to read it."
        ) from error


def _require_zip(path: Path, content: bytes) -> None:
    if not content:
        raise CommandError(f"{path} is empty (0 bytes).")
    if content.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise CommandError(f"{path} is encrypted; save a copy without the password.")
        if any(name.encode("utf-16-le") in content for name in ("Workbook\0", "Book\0")):
            raise OtherFormatError(path, ".xls")
        raise CommandError(f"{path} is encrypted, damaged or not a workbook.")
    if not content.startswith(b"PK"):
        raise CommandError(f"{path} is not a workbook; give an .xlsx or .xlsm file.")


def _require_modest(path: Path, members: list[zipfile.ZipInfo]) -> None:
    if any(member.flag_bits & 1 for member in members):
        raise CommandError(f"{path} is encrypted; save a copy without the password.")
    if len(members) > MAX_PARTS:
        raise CommandError(f"{path} has {len(members):,} parts, over the limit of {MAX_PARTS:,}.")
    size = sum(member.file_size for member in members)
    if size > MAX_UNPACKED_BYTES:
        raise CommandError(
            f"{path} unpacks to {size / 1e6:,.0f} MB, over the limit of "
            f"{MAX_UNPACKED_BYTES // 10**6} MB."
        )
