# Builds the product into build/. Sourced by ./caudal, ./check and ./package, which set $root.

build=$root/build
# Tycho needs Maven 3.9, which many systems lack. Any Maven can fetch it, through the user's own settings.
maven_version=3.9.16
maven=$build/maven/apache-maven-$maven_version/bin/mvn

# Takes a message, and an exit code if it is not 1.
fail() {
	echo "$1" >&2
	exit "${2:-1}"
}

# Runs find, with the given tests and actions, on all that goes into the product.
find_sources() (
	cd "$root"
	find pom.xml .mvn bundles features releng targetplatform examples \
		\( -name target -o -name src-gen -o -name '.polyglot.*' -o -name '.tycho-*' \) -prune -o "$@"
)

# A checksum of the names and contents of the sources. Dates do not count.
fingerprint() {
	find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum
}

# The sources are read only if a file or folder has been touched since they were last found to be those built.
is_current() {
	[ -x "$build/product/caudal" ] && [ -f "$build/fingerprint" ] || return 1
	touched=$(find_sources -cnewer "$build/compared" -print 2>/dev/null) && [ -z "$touched" ] && return
	touch "$build/comparing.$$" 2>/dev/null || true
	if [ "$(cat "$build/fingerprint")" = "$(fingerprint)" ]; then
		mv -f "$build/comparing.$$" "$build/compared" 2>/dev/null || true
	else
		rm -f "$build/comparing.$$"
		return 1
	fi
}

# The manual is made apart from the product, so that an edit of a page costs seconds and not a build.
is_manual_current() {
	touched=$(find "$root/docs" "$root"/README*.md -cnewer "$build/manual-made" -print 2>/dev/null) && [ -z "$touched" ]
}

make_manual() {
	touch "$build/manual-begun"
	rm -rf "$build/manual"
	"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
		-cp "$build/manual-maker/classes:$build/manual-maker/dependency/*" org.caudal.manual.MakeManual \
		"$root" "$build/manual" || return
	rm -rf "$build/product/manual"
	mv "$build/manual" "$build/product/manual"
	mv -f "$build/manual-begun" "$build/manual-made"
}

# Holds a lock until the shell exits, so that commands started together build only once.
lock_build() {
	mkdir -p "$build" || fail "Caudal must be built, and $root cannot be written. Use a checkout of your own."
	waiting=
	until ln -s "$$" "$build/lock" 2>/dev/null; do
		holder=$(readlink "$build/lock" || true)
		if [ -n "$holder" ] && ! kill -0 "$holder" 2>/dev/null; then
			rm -f "$build/lock"
		else
			[ -w "$build" ] || fail "Caudal must be built, and $build cannot be written. Use a checkout of your own."
			[ -n "$waiting" ] || echo "Waiting for another build of Caudal to end." >&2
			waiting=yes
			sleep 1
		fi
	done
	trap 'rm -f "$build/lock"' EXIT
	trap 'exit 130' INT TERM HUP
}

require_jdk() {
	javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
	advice="install a current JDK, or set JAVA_HOME to one."
	major=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9][0-9]*\).*/\1/p')
	[ -n "$major" ] || fail "Building Caudal needs a JDK 17 or newer, and $javac was not found: $advice" 2
	[ "$major" -ge 17 ] || fail "Building Caudal needs a JDK 17 or newer, and $javac is older: $advice" 2
}

fetch_maven() {
	require_jdk
	[ -x "$maven" ] && return
	command -v mvn >/dev/null || fail "Building Caudal needs Maven, and mvn was not found: install it, and try again." 2
	echo "Fetching Maven $maven_version." >&2
	rm -rf "$build/maven"
	# An empty .mvn keeps the older Maven from loading this project's extensions.
	mkdir -p "$build/maven/.mvn"
	(cd "$build/maven" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
		-Dartifact="org.apache.maven:apache-maven:$maven_version:zip:bin" -DoutputDirectory=.) >"$build/build.log" 2>&1 ||
		fail "Maven $maven_version could not be fetched. Check the network; $build/build.log has the details."
	chmod +x "$maven"
}

build_quietly() {
	fetch_maven
	echo "Building Caudal. The first time takes a few minutes."
	sources=$(fingerprint)
	run_maven_quietly
	install_product "$sources"
}

# Builds everything, and prints one line for each module. Arguments go to Maven.
run_maven_quietly() {
	rm -f "$build/succeeded"
	{ "$maven" -B -ntp -f "$root/pom.xml" clean verify "$@" 2>&1 && touch "$build/succeeded"; } | tee "$build/build.log" |
		while IFS= read -r line; do
			case $line in '[INFO] Building '*/*']') printf '  %s\n' "${line#* Building }" ;; esac
		done
	if [ ! -f "$build/succeeded" ]; then
		grep -m 15 '^\[ERROR\]' "$build/build.log" || tail -n 15 "$build/build.log"
		fail "The build failed; $build/build.log has the details."
	fi
}

# Copies the product out of Maven's folders, which the next build empties. Takes the sources' fingerprint.
install_product() (
	export CAUDAL_RECORD_CLASSES=never
	built=$(find "$root/releng/org.caudal.product/target/products" -type f -name caudal | head -n 1)
	added=$("$build/product/caudal" plugins list --installed 2>/dev/null || true)
	rm -rf "$build/fingerprint" "$build/compared" "$build/product"
	cp -R "$(dirname "$built")" "$build/product"
	cp -R "$root/releng/org.caudal.site/target/repository" "$build/product/site"
	chmod +x "$build/product/caudal"
	rm -rf "$build/manual-maker" "$build/manual-made"
	mkdir "$build/manual-maker"
	cp -R "$root/releng/org.caudal.manual/target/classes" "$root/releng/org.caudal.manual/target/dependency" \
		"$build/manual-maker"
	make_manual
	for plugin in $added; do
		if "$build/product/caudal" plugins install "$plugin" 2>/dev/null; then
			echo "Kept the plug-in $plugin." >&2
		else
			echo "The plug-in $plugin was not kept. Install it again: caudal plugins install $plugin --site SITE" >&2
		fi
	done
	# The first run fills Equinox's caches. The second records the classes that commands load, for quicker starts.
	"$build/product/caudal" --version >/dev/null
	CAUDAL_RECORD_CLASSES=now "$build/product/caudal" --version >/dev/null
	echo "$1" >"$build/fingerprint"
)
