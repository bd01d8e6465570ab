# Not yet run. Only the steps for Linux on x64 have been tried, outside GitHub Actions.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          # A binary needs the glibc that it was built on, so these two are built on an older one than the runner's.
          - { runner: ubuntu-latest, image: "rust:1.95-bullseye", target: x86_64-unknown-linux-gnu, platform: linux-x64, binary: jslint, guided: true }
          - { runner: ubuntu-24.04-arm, image: "rust:1.95-bullseye", target: aarch64-unknown-linux-gnu, platform: linux-arm64, binary: jslint, guided: true }
          - { runner: ubuntu-latest, target: x86_64-unknown-linux-musl, platform: linux-x64-musl, binary: jslint }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl, platform: linux-arm64-musl, binary: jslint }
          - { runner: macos-latest, target: x86_64-apple-darwin, platform: darwin-x64, binary: jslint }
          - { runner: macos-latest, target: aarch64-apple-darwin, platform: darwin-arm64, binary: jslint, guided: true }
          - { runner: windows-latest, target: x86_64-pc-windows-msvc, platform: win32-x64, binary: jslint.exe, guided: true }
          - { runner: windows-latest, target: aarch64-pc-windows-msvc, platform: win32-arm64, binary: jslint.exe }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.image }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: rustup toolchain install 1.95 --profile minimal --target ${{ matrix.target }}
      - if: matrix.guided
        run: RUSTUP_TOOLCHAIN=1.95 tools/build-pgo ${{ matrix.target }}
      - if: "!matrix.guided"
        run: cargo +1.95 build --release --locked --target ${{ matrix.target }}
      - run: |
          built=${{ matrix.guided && 'target/pgo' || 'target' }}/${{ matrix.target }}/release
          node npm/pack.js "$built/${{ matrix.binary }}" dist ${{ matrix.platform }}
          tar czf dist/jslint-${{ matrix.platform }}.tar.gz LICENSE -C "$built" ${{ matrix.binary }}
      # Every platform packs the same launcher.
      - if: matrix.platform != 'linux-x64'
        run: rm dist/jslint-rs-cli-*.tgz
      - if: matrix.platform == 'linux-x64'
        run: npm ci && npm run pack:vscode && mv editors/vscode/*.vsix dist/
      - uses: actions/upload-artifact@v7
        with: { name: "${{ matrix.platform }}", path: dist }

  release:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: { path: dist, merge-multiple: true }
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
