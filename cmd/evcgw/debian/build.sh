#!/bin/sh
# Makes the Debian package. Run it at the top of the checkout:
#   build.sh VERSION ARCH BINARY HOST_BINARY FOLDER
# BINARY is packed. HOST_BINARY runs here, and writes the completions and manual pages.
set -eu
version=$1 arch=$2 binary=$3 host=$4 folder=$5
here=$(dirname "$0")
command -v dpkg-deb >/dev/null || { echo "the Debian package needs dpkg-deb, of the package dpkg" >&2; exit 2; }

# A Debian version starts with a digit. One that is no release sorts before all releases, by date.
version=$(printf %s "${version#v}" | tr -c 'A-Za-z0-9.~' +)
case $version in
[0-9]*.*) ;;
*) version="0~$(TZ=UTC git log -1 --format=%cd --date=format-local:%Y%m%d%H%M 2>/dev/null || echo 0).$version" ;;
esac

umask 022
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
share=$root/usr/share
mkdir -p "$root/DEBIAN" "$root/etc/evcgw" "$root/usr/bin" "$root/usr/lib/systemd/system" "$root/usr/lib/udev/rules.d" "$share/doc/evcgw" \
	"$share/bash-completion/completions" "$share/zsh/vendor-completions" "$share/fish/vendor_completions.d"

install -m 755 "$binary" "$root/usr/bin/evcgw"
sed -e 's|/usr/local/bin/|/usr/bin/|g' -e '1,/^\[Unit\]/{/^#/d;}' docs/evcgw.service >"$root/usr/lib/systemd/system/evcgw.service"
cp "$here/60-evcgw.rules" "$root/usr/lib/udev/rules.d/"
"$host" completion bash >"$share/bash-completion/completions/evcgw"
"$host" completion zsh >"$share/zsh/vendor-completions/_evcgw"
"$host" completion fish >"$share/fish/vendor_completions.d/evcgw.fish"
"$host" manual "$share/man/man1"
gzip -9n "$share"/man/man1/*
cp -R README.md docs "$share/doc/evcgw/"

size=$(du -sk "$root" | cut -f1)
(cd "$root" && find usr -type f | sort | xargs md5sum) >"$root/DEBIAN/md5sums"
sed -e "s/@VERSION@/$version/" -e "s/@ARCH@/$arch/" -e "s/@SIZE@/$size/" "$here/control" >"$root/DEBIAN/control"
install -m 755 "$here/postinst" "$here/prerm" "$root/DEBIAN/"
chmod -R a+rX,go-w "$root"
mkdir -p "$folder"
dpkg-deb --root-owner-group -Zgzip --build "$root" "$folder/evcgw_${version}_$arch.deb"
