#include "solver/propagator/int/equal.hpp"

#include "solver/propagator/int/sum.hpp"

namespace facet {

template <IntView X, IntView Y>
void post_equal(Poster poster, X x, Y y) {
  poster.post([&] { return Equal(x, y); }, [&] { return SumNotEqual(TermTuple(x, minus(y)), 0); });
}

template void post_equal(Poster, ConstView, IntVar);
template void post_equal(Poster, IntVar, IntVar);
template void post_equal(Poster, IntVar, OffsetView<IntVar>);
template void post_equal(Poster, IntVar, OffsetView<MinusView<IntVar>>);

}  // namespace facet
