#pragma once

#include <flint/fmpz_mpoly.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1 if `polynomial` lies in the ideal of the generators; 0 if not, or if the basis outgrows its limits.
   This is C because Calcium's header is not valid C++. */
int switchplaneIsInIdeal(const fmpz_mpoly_struct* polynomial, const fmpz_mpoly_struct* const* generators, slong count,
                         const fmpz_mpoly_ctx_struct* context);

#ifdef __cplusplus
}
#endif
