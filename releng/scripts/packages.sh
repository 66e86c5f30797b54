# The system packages that the tests need on Linux. Sourced by ./check.

has_test_packages() {
	command -v xvfb-run >/dev/null && command -v xauth >/dev/null &&
		command -v cbc >/dev/null && command -v glpsol >/dev/null &&
		PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q 'libgtk-3\.so'
}

install_test_packages() {
	if [ "$(uname)" != Linux ] || has_test_packages; then
		return
	fi
	packages='xvfb xauth libgtk-3-0 fonts-dejavu-core coinor-cbc glpk-utils'
	as_root=
	[ "$(id -u)" = 0 ] || as_root='sudo -n'
	if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
		echo "Installing $packages" >&2
		$as_root apt-get update -qq || true
		$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages >/dev/null || true
	fi
	has_test_packages ||
		fail "The tests need these packages, or your system's equivalents: sudo apt-get install $packages"
}
