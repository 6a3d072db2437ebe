#pragma once

namespace toplab::bound {

/// One way of lowering a bound, a step at a time. Its bound holds even if a step is cut short.
class Prover {
 public:
  virtual ~Prover() = default;

  /// On the worth of routes that beat the record.
  virtual double bound() const = 0;
  /// The bound that it may soon have. It serves only to share out the time.
  virtual double outlook() const { return bound(); }
  /// Above 1 where it is likely to take long for that, and so should get less of the time.
  virtual double slowness() const { return 1; }
  virtual bool canGoOn() const = 0;
  virtual void step() = 0;
};

}  // namespace toplab::bound
