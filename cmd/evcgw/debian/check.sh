#!/bin/sh
# Installs a package with dpkg into a scratch root, uses it there, and removes it:
#   check.sh PACKAGE
# It changes nothing outside that root, and needs no privileges.
set -eu
package=$1
PATH=$PATH:/usr/sbin:/sbin
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
mkdir -p "$root/var/lib/dpkg" "$root/etc" "$root/empty"
touch "$root/etc/passwd" "$root/etc/group"

# The scratch root has no shell and no other package. Containers often tell dpkg to leave out manuals.
in_root() {
	dpkg --root "$root" --log "$root/log" --force-not-root --force-script-chrootless --ignore-depends=passwd --path-include='*' "$@"
}
fail() {
	echo "$package: $*" >&2
	exit 1
}

in_root --install "$package"
in_root --install "$package" # as an upgrade does
for file in lib/systemd/system/evcgw.service lib/udev/rules.d/60-evcgw.rules share/man/man1/evcgw.1.gz share/man/man1/evcgw-bench.1.gz \
	share/bash-completion/completions/evcgw share/zsh/vendor-completions/_evcgw share/fish/vendor_completions.d/evcgw.fish; do
	[ -s "$root/usr/$file" ] || fail "/usr/$file is missing"
done
grep -q '^ExecStart=/usr/bin/evcgw run' "$root/usr/lib/systemd/system/evcgw.service" || fail "the unit does not start /usr/bin/evcgw"
for group in dialout gpio; do
	grep -q "^$group:.*:evcgw\$" "$root/etc/group" || fail "the user evcgw is not in the group $group"
done

(cd "$root/empty" && "$root/usr/bin/evcgw" bench) >"$root/bench.txt" || { cat "$root/bench.txt"; fail "evcgw bench failed"; }
tail -n 1 "$root/bench.txt"

in_root --purge evcgw
[ ! -e "$root/usr/bin/evcgw" ] || fail "the program outlasts the package"
