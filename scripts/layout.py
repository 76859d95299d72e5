#!/usr/bin/env python3
"""Writes where a version of MuJoCo keeps the fields that Simulation/MuJoCo/Layout.cs names.

    scripts/layout.py /usr/include artifacts/mujoco/include

Each argument is a folder that holds mujoco/mujoco.h. The C compiler works out every number, and confirms what the
binding takes to be the same in all versions.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

BINDING = Path(__file__).resolve().parent.parent / "Simulation" / "MuJoCo"

# Each property of Layout: its class, and the struct that it describes.
TABLES = {
    "Model": ("ModelLayout", "mjModel"),
    "Data": ("DataLayout", "mjData"),
    "Contact": ("ContactLayout", "mjContact"),
    "Vfs": ("VfsLayout", "mjVFS"),
    "Warnings": ("WarningLayout", "mjData"),
}

# The fields whose C name is not the property's in snake case: in MuJoCo 3, and in 2.2.2. None is a field it lacks.
IRREGULAR: dict[str, tuple[str | None, str | None]] = {
    "Nactuator": ("nactuator", "nu"),
    "Nout": ("nout", "nu"),
    "NM": ("nC", "nM"),
    "OptTimestep": ("opt.timestep", "opt.timestep"),
    "OptGravity": ("opt.gravity", "opt.gravity"),
    "MRowadr": ("M_rowadr", "dof_Madr"),
    "MRownnz": ("M_rownnz", None),
    "MColind": ("M_colind", None),
    "EqActive": ("eq_active0", "eq_active"),
    "QM": ("M", "qM"),
    "Geom1": ("geom[0]", "geom1"),
    "Geom2": ("geom[1]", "geom2"),
    "Filedata": (None, "filedata"),
}

# The enums of MjEnums.cs that have MuJoCo's own numbers.
ENUMS = {"MjJoint": "mjJNT", "MjGeom": "mjGEOM", "MjEquality": "mjEQ"}

CONSTANTS = [
    "mjOBJ_BODY == 1 && mjOBJ_JOINT == 3 && mjOBJ_GEOM == 5",
    "mjNEQDATA == 11 && mjNGAIN == 10",
    "mjTRN_JOINT == 0 && mjDYN_NONE == 0 && mjGAIN_FIXED == 0 && mjBIAS_NONE == 0",
    "sizeof(mjtNum) == 8 && sizeof(void*) == 8",
]

ELEMENT_SIZES = {"byte": 1, "double": 8}


def body_of(declaration: str, file: str) -> str:
    """What stands between the braces of a C# type."""
    return (BINDING / file).read_text().split(f"{declaration}\n{{")[1].split("\n}")[0]


def field_of(name: str, legacy: bool) -> str | None:
    if name in IRREGULAR:
        return IRREGULAR[name][legacy]
    return re.sub(r"(?<=.)(?=[A-Z])", "_", name).lower()


def expression_of(table: str, name: str, legacy: bool) -> str | None:
    struct = TABLES[table][1]
    if name == "Size":
        return f"sizeof({struct})"
    field = f"warning[mjWARN_{name.upper()}].number" if table == "Warnings" else field_of(name, legacy)
    return field and f"offsetof({struct}, {field})"


def claims(legacy: bool) -> list[str]:
    """What the binding assumes beside the offsets: its constants, its enums, and the size of each array's elements."""
    found = list(CONSTANTS)
    for enum, prefix in ENUMS.items():
        members = re.findall(r"^    (\w+),", body_of(f"enum {enum}", "MjEnums.cs"), re.MULTILINE)
        found += [f"{prefix}_{member.upper()} == {value}" for value, member in enumerate(members)]
    for struct, file in (("mjModel", "MjModel.cs"), ("mjData", "MjData.cs")):
        for element, name in re.findall(r"=> Array<(\w+)>\(at\.(\w+)", (BINDING / file).read_text()):
            found.append(f"sizeof(*(({struct}*)0)->{field_of(name, legacy)}) == {ELEMENT_SIZES.get(element, 4)}")
    return found


def evaluate(include: Path, expressions: list[str], assertions: list[str]) -> list[int]:
    source = "#include <stddef.h>\n#include <stdio.h>\n#include <mujoco/mujoco.h>\n"
    source += "".join(f'_Static_assert({claim}, "{claim}");\n' for claim in assertions)
    source += "int main(void) {\n" + "".join(f'printf("%ld\\n", (long)({each}));\n' for each in expressions) + "}\n"
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "layout"
        compiler = subprocess.run(["gcc", f"-I{include}", "-o", program, "-x", "c", "-"], input=source, text=True)
        if compiler.returncode:
            sys.exit(f"The headers in {include} do not fit the binding. The compiler's messages above say where.")
        return [int(line) for line in subprocess.check_output([program], text=True).split()]


def version_of(include: Path) -> str:
    """mjVERSION_HEADER is 222 for 2.2.2, and 3012000 for 3.12.0."""
    if not (include / "mujoco" / "mujoco.h").is_file():
        sys.exit(f"There is no mujoco/mujoco.h in {include}.")
    [number] = evaluate(include, ["mjVERSION_HEADER"], [])
    base = 10 if number < 1000 else 1000
    return f"{number // base**2}.{number // base % base}.{number % base}"


def generate(include: Path, version: str) -> str:
    legacy = version.startswith("2.")
    [actuator] = evaluate(include, ["mjOBJ_ACTUATOR"], claims(legacy))
    lines = [
        f"// Written by scripts/layout.py from the headers of MuJoCo {version}. Do not edit.",
        "namespace Locomotion.Simulation.MuJoCo;",
        "",
        "internal sealed partial class Layout",
        "{",
        f"    private static Layout MuJoCo{version.replace('.', '_')}() => new()",
        "    {",
        f'        Version = "{version}",',
        f"        ActuatorObject = {actuator},",
    ]
    for table, (class_name, _) in TABLES.items():
        names = re.findall(r"required int (\w+)", body_of(f"class {class_name}", "Layout.cs"))
        values = evaluate(include, [expression_of(table, name, legacy) or "-1" for name in names], [])
        lines += [f"        {table} = new()", "        {"]
        lines += [f"            {name} = {'Absent' if value < 0 else value}," for name, value in zip(names, values)]
        lines += ["        },"]
    return "\n".join([*lines, "    };", "}", ""])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("include", type=Path, nargs="+")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is out of date")
    arguments = parser.parse_args()
    for include in arguments.include:
        version = version_of(include)
        file, text = BINDING / f"Layout.{version}.cs", generate(include, version)
        if not arguments.check:
            file.write_text(text)
        elif not file.is_file() or file.read_text() != text:
            sys.exit(f"{file.name} is out of date. Run scripts/layout.py {include}")
        print(f"{file.name} matches {include}")


if __name__ == "__main__":
    main()
