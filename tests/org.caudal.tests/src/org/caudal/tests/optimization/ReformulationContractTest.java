package org.caudal.tests.optimization;

import org.caudal.optimization.contracts.ReformulationContract;
import org.junit.jupiter.api.Nested;

/** Every method, under the contract. */
class ReformulationContractTest {
	/** Names the method after the nested class. */
	abstract class Named extends ReformulationContract {
		@Override
		protected String methodId() {
			return getClass().getSimpleName().replace("BigM", "big-m");
		}
	}

	/** mixing. */
	@Nested
	class Mixing extends Named {
	}

	/** pattern. */
	@Nested
	class Pattern extends Named {
	}

	/** big-m. */
	@Nested
	class BigM extends Named {
	}

	/** classical. */
	@Nested
	class Classical extends Named {
	}

	/** mean. */
	@Nested
	class Mean extends Named {
	}
}
