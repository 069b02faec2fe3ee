"""The peers' side of each comparison, as a process of its own: peers.py NAME ARGUMENT."""
import sys


def rp8(samples):
    import openturns as ot

    moments = [(120, 12)] * 4 + [(50, 10), (40, 8)]
    joint = ot.ComposedDistribution([ot.LogNormalMuSigma(*pair).getDistribution() for pair in moments])
    g = ot.SymbolicFunction(["a", "b", "c", "d", "e", "f"], ["a + 2*b + 2*c + d - 5*e - 5*f"])
    failure = ot.ThresholdEvent(ot.CompositeRandomVector(g, ot.RandomVector(joint)), ot.Less(), 0.0)
    sampling = ot.ProbabilitySimulationAlgorithm(failure, ot.MonteCarloExperiment())
    block = min(int(samples), 100_000)
    sampling.setBlockSize(block)
    sampling.setMaximumOuterSampling(int(samples) // block)
    sampling.setMaximumCoefficientOfVariation(-1.0)
    sampling.run()
    return sampling.getResult().getProbabilityEstimate()


def lives(samples):
    """The share of penny cracks that fail within 2e7 cycles of a beta (2, 5) spectrum up to 140 MPa."""
    import math

    import numpy
    from scipy import integrate, special

    cubes = 140**3 * special.beta(5, 5) / special.beta(2, 5)
    sigma = math.sqrt(math.log(1.16))
    factors = numpy.random.default_rng(1).lognormal(-sigma * sigma / 2, sigma, (int(samples), 2)).tolist()

    def pace(log_size):
        size = math.exp(log_size)
        k = 2 * math.sqrt(size / math.pi)
        return size / (k**3 * cubes * special.betainc(5, 5, 1 - 2 / (140 * k)))

    failed = 0
    for a0, c in factors:
        if 140 * 2 * math.sqrt(a0 / 1000 / math.pi) > 2:
            failed += integrate.quad(pace, math.log(a0 / 1000), math.log(0.016))[0] / (4e-12 * c) < 2e7
    return failed / len(factors)


if __name__ == "__main__":
    print({"rp8": rp8, "lives": lives}[sys.argv[1]](sys.argv[2]))
