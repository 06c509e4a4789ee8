# What the two install tests share. Sourcing it leaves the shell in a new folder, $work.

unset LD_LIBRARY_PATH LD_PRELOAD DESTDIR PREFIX MAKEFLAGS MAKELEVEL "${!GLINT_@}"
here=$(cd "$(dirname "$0")" && pwd)
checkout=${here%/tests/install}
work=$(cd "$(mktemp -d)" && pwd -P)
trap 'rm -rf "$work"' EXIT
cd "$work"
passed=0 failed=0

# ends_with STATUS DESCRIPTION COMMAND... shows the command's output only if it ends otherwise.
ends_with() {
	local want=$1 description=$2 got=0 output
	shift 2
	output=$("$@" 2>&1) || got=$?
	if ((got == want)); then
		((++passed))
	else
		((++failed))
		printf 'FAIL %s: status %d, not %d\n%s\n' "$description" "$got" "$want" "$output"
	fi
}

check() { ends_with 0 "$@"; }

finish() {
	echo "$passed passed, $failed failed"
	((failed == 0))
}

holds_no_file() { ! find "$1" ! -type d | grep .; }

# names_no_folder SOURCE FILE... fails if a file holds the place of the source, of Go or of its modules.
names_no_folder() {
	local status=0
	grep -lF -e "$1/core/" -e "$(go env GOROOT)/src/" -e "$(go env GOMODCACHE)/" "${@:2}" || status=$?
	((status == 1))
}

# link_to_other NAME OUTPUT OPTION... builds a program whose DT_RPATH leads to another OpenGL.
link_to_other() {
	mkdir -p other
	cc -shared -fPIC -Wl,-soname,"$1" -o "other/$1" "$here/other.c"
	cc -I"$checkout/include" -o "$2" "$here/program.c" "${@:3}" "other/$1" -Wl,--disable-new-dtags,-rpath,"$work/other" -ldl
}

# run_with_pkg_config PREFIX SOURCE
# pkg-config quotes spaces for a shell, and xargs reads that quoting.
run_with_pkg_config() {
	PKG_CONFIG_PATH=$1/lib/pkgconfig pkg-config --cflags --libs glint | xargs cc -o linked "$here/$2" && ./linked
}

run_with_cmake() {
	rm -rf cmake && cmake -S "$here" -B cmake -DCMAKE_PREFIX_PATH="$1" && cmake --build cmake && cmake/program
}

# check_prefix DESCRIPTION PREFIX uses an installation in each of the ways that there are.
check_prefix() {
	link_to_other libGL.so.1 foreign
	check "$1: glint-run" "$2/bin/glint-run" ./foreign
	check "$1: pkg-config" run_with_pkg_config "$2" program.c
	check "$1: CMake" run_with_cmake "$2"
}
