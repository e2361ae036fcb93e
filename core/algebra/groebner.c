#include "algebra/groebner.h"

#if __FLINT_VERSION < 3
#include <calcium/utils_flint.h>
#endif

/* Calcium's Buchberger algorithm is naive. Within these limits it answers in about a second at most. */
enum { MostGenerators = 60, MostTerms = 600, MostBits = 4000 };

int switchplaneIsInIdeal(const fmpz_mpoly_struct* polynomial, const fmpz_mpoly_struct* const* generators, slong count,
                         const fmpz_mpoly_ctx_struct* context) {
    fmpz_mpoly_vec_t given;
    fmpz_mpoly_vec_t basis;
    fmpz_mpoly_t rest;
    fmpz_mpoly_vec_init(given, 0, context);
    fmpz_mpoly_vec_init(basis, 0, context);
    fmpz_mpoly_init(rest, context);
    for (slong i = 0; i < count; ++i)
        if (!fmpz_mpoly_is_zero(generators[i], context))
            fmpz_mpoly_vec_append(given, generators[i], context);

    /* An unfinished basis still lies in the ideal, so a remainder of zero is conclusive either way. */
    fmpz_mpoly_vec_autoreduction(given, given, context);
    fmpz_mpoly_buchberger_naive_with_limits(basis, given, MostGenerators, MostTerms, MostBits, context);
    fmpz_mpoly_reduction_primitive_part(rest, polynomial, basis->length > 0 ? basis : given, context);
    const int isMember = fmpz_mpoly_is_zero(rest, context);

    fmpz_mpoly_clear(rest, context);
    fmpz_mpoly_vec_clear(basis, context);
    fmpz_mpoly_vec_clear(given, context);
    return isMember;
}
