"""A basis for many members of one build-up, which writes no steps and works out once what they have in common."""

from typing import NamedTuple

from schemas.request import CodeRequest
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.proof.findings import Found


class PreparedBasis(NamedTuple):
    basis: Basis
    found: Found  # in making it

    @classmethod
    def of(cls, request: CodeRequest, catalogue: Catalogue) -> "PreparedBasis":
        basis = Basis(request, catalogue, written=False)
        basis.findings.keep_stages()
        return cls(basis, basis.findings.take())

    def afresh(self) -> Basis:
        """Forgets what the last member has found."""
        self.basis.findings.start_from(self.found)
        return self.basis
