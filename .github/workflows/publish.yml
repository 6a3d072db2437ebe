# Tests every push in the project's container. Then main goes to Pages, and a tag to a release.
name: Test and publish

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false # The image takes a copy of .git.
      - run: docker build --tag toplab .
      - name: Test, lint and package
        run: docker run --name tested --init --shm-size 1g toplab .ci/run
      - run: docker cp tested:/toplab/dist dist
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/hosted
      - uses: actions/upload-artifact@v4
        with:
          name: archives
          path: dist/toplab-*
          if-no-files-found: error

  pages:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4

  release:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: archives
      - name: Release the archives
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          if [[ ! -f toplab-${GITHUB_REF_NAME#v}-web.zip ]]; then
            echo "The tag $GITHUB_REF_NAME is not the version in CMakeLists.txt."
            exit 1
          fi
          gh release create "$GITHUB_REF_NAME" toplab-* --verify-tag --generate-notes
