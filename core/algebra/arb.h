#pragma once

// Arb's headers, which moved into FLINT with its version 3. FLINT declares its conversions only after GMP's header.
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <gmp.h>

#if __FLINT_VERSION >= 3
#include <flint/arb.h>
#include <flint/arb_mat.h>
#else
#include <arb.h>
#include <arb_mat.h>
#endif
