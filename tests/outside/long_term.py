"""Prints pyHanko's long-term verdict on each signature of a PDF, from the file and a root alone.

Usage: long_term.py PDF ROOT [GOOD...]. pyHanko wants today's word on the last timestamp's chain,
which no old file can hold; GOOD are certificates to take as not revoked today.
"""

import asyncio
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path

from pyhanko.keys import load_cert_from_pemder
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.ades import ades_lta_validation
from pyhanko.sign.validation.policy_decl import (
    CertificateFetchingRule,
    LocalKnowledge,
    PdfSignatureValidationSpec,
    RevinfoOnlineFetchingRule,
    RevocationInfoGatheringSpec,
    SignatureValidationSpec,
)
from pyhanko_certvalidator.context import CertValidationPolicySpec
from pyhanko_certvalidator.policy_decl import (
    REQUIRE_REVINFO,
    CertRevTrustPolicy,
    NonRevokedStatusAssertion,
)
from pyhanko_certvalidator.registry import SimpleTrustManager

pdf, root, *good = sys.argv[1:]
soon = datetime.now(UTC) + timedelta(hours=1)
assertions = [NonRevokedStatusAssertion(load_cert_from_pemder(it).sha256, soon) for it in good]
rules = SignatureValidationSpec(
    CertValidationPolicySpec(
        SimpleTrustManager.build(trust_roots=[load_cert_from_pemder(root)]),
        CertRevTrustPolicy(REQUIRE_REVINFO),
    ),
    RevocationInfoGatheringSpec(
        RevinfoOnlineFetchingRule.LOCAL_ONLY,
        certificate_fetching_rule=CertificateFetchingRule.NEVER_FETCH,
    ),
    local_knowledge=LocalKnowledge(nonrevoked_assertions=assertions),
)
with Path(pdf).open("rb") as file:
    for signature in PdfFileReader(file).embedded_regular_signatures:
        result = asyncio.run(ades_lta_validation(signature, PdfSignatureValidationSpec(rules)))
        print(f"{signature.field_name}={result.ades_subindic.name}", result.failure_msg or "")
