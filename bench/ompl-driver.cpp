// Times OMPL's Reeds-Shepp distance, or with the argument "dubins" its Dubins distance. Standard input holds
// one query a line, "x1 y1 theta1 x2 y2 theta2", at unit radius.
// Prints the nanoseconds a query of the median pass, then each length.
#include <ompl/base/spaces/DubinsStateSpace.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

template <class Space>
void measure() {
  Space space(1.0);
  std::vector<ompl::base::State *> states;
  for (double x, y, theta; std::scanf("%lf %lf %lf", &x, &y, &theta) == 3;) {
    auto *state = space.allocState()->template as<ompl::base::SE2StateSpace::StateType>();
    state->setXY(x, y);
    state->setYaw(theta);
    states.push_back(state);
  }

  std::vector<double> lengths(states.size() / 2), nanoseconds;
  for (int pass = 0; pass < 7; pass++) {
    const auto began = std::chrono::steady_clock::now();
    for (size_t i = 0; i < lengths.size(); i++) lengths[i] = space.distance(states[2 * i], states[2 * i + 1]);
    const std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - began;
    nanoseconds.push_back(took.count() / lengths.size());
  }

  std::sort(nanoseconds.begin(), nanoseconds.end());
  std::printf("%f\n", nanoseconds[nanoseconds.size() / 2]);
  for (double length : lengths) std::printf("%.17g\n", length);
}

int main(int count, char **arguments) {
  if (count > 1 && std::string(arguments[1]) == "dubins") measure<ompl::base::DubinsStateSpace>();
  else measure<ompl::base::ReedsSheppStateSpace>();
}
