"""Make QOCOGEN's unrolled linear algebra quicker to run and to compile."""

import re

from windmpc.codegen.c_source import Function, edited, functions_in

_PART = 2500  # characters of source in each piece of a long function
_LONG = "ldl", "tri_solve", "KKT_perm_product", "compute_WtW", "nt_multiply"


def streamlined(types: str, code: str) -> tuple[str, str]:
    """The workspace and code with L·D and 1/D kept beside the factors L and D.

    That saves half of the factorisation's products and nearly all of its divisions.
    """
    types = edited(types, r"double L\[(\d+)\];", r"double L[\1];\n   double LD[\1];")
    types = edited(types, r"double D\[(\d+)\];", r"double D[\1];\n   double Dinv[\1];")
    entry = r"work->L\[(\d+)\]"
    code = edited(code, rf"{entry} \* {entry} \* work->D\[\d+\]", r"work->L[\1] * work->LD[\2]")
    code = edited(code, rf"work->D\[\d+\] \* {entry} \* {entry}", r"work->L[\1] * work->LD[\2]")
    code = edited(
        code,
        rf"{entry} = ([^;]*);\s*work->L\[\1\] /= work->D\[(\d+)\];",
        r"work->LD[\1] = \2;\n   work->L[\1] = work->LD[\1] * work->Dinv[\3];",
    )
    code = edited(code, r"/= work->D\[(\d+)\];", r"*= work->Dinv[\1];")
    # A pivot keeps the sign that the KKT matrix's structure gives it.
    regularise = r"if \(work->D\[(\d+)\] %s 0\) \{[^}]*\}\s*else \{[^}]*\}"
    for test, keep, sign in (("<", "qoco_max", ""), (">", "qoco_min", "-")):
        pivot = rf"{keep}(work->D[\1], {sign}DYNAMIC_REGULARISATION)"
        code = edited(code, regularise % test, rf"work->Dinv[\1] = 1 / {pivot};")
    return types, _in_pieces(code)


def _in_pieces(code: str) -> str:
    """One function of thousands of statements takes minutes to compile, and much stack."""
    functions = functions_in(code)
    for name in _LONG:
        whole = functions[name]
        parameters = whole.signature[whole.signature.index("(") :]
        arguments = ", ".join(re.findall(r"(\w+)[,)]", parameters))
        pieces = [""]
        for statement in whole.body[1:-1].split(";")[:-1]:
            if len(pieces[-1]) > _PART:
                pieces.append("")
            pieces[-1] += statement + ";"
        calls = ""
        for number, piece in enumerate(pieces):
            signature = f"WINDMPC_APART void {name}_{number}{parameters}"
            functions[f"{name}_{number}"] = Function(signature, f"{{{piece}\n}}")
            calls += f"   {name}_{number}({arguments});\n"
        functions[name] = Function(whole.signature, f"{{\n{calls}}}")
    return "\n".join(f"{function.signature} {function.body}" for function in functions.values())
