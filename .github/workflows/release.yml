# Needs the repository variable NUGET_SOURCE and the secret NUGET_API_KEY.
name: release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  # Native code is built on its own platform. The platforms are those listed in the tool's project file.
  native:
    strategy:
      matrix:
        include:
          - { os: ubuntu-22.04, platform: linux-x64 }
          - { os: ubuntu-22.04-arm, platform: linux-arm64 }
          - { os: macos-15, platform: osx-arm64 }
          - { os: windows-2025, platform: win-x64 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/native packages
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: packages/*.${{ matrix.platform }}.*.nupkg
          if-no-files-found: error

  publish:
    needs: [checks, native]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Check that the tag names the version in Directory.Build.props
        run: grep -F "<Version>${GITHUB_REF_NAME#v}</Version>" Directory.Build.props
      - name: Check that CITATION.cff names the same version
        run: |
          grep -Fx "version: ${GITHUB_REF_NAME#v}" CITATION.cff
      - run: dotnet pack -o packages -p:ContinuousIntegrationBuild=true
      - name: Replace the portable tool with the package that points to each platform's
        run: |
          rm packages/ConsecutiveReliability.Tool.*
          dotnet pack src/ConsecutiveReliability.Tool -o packages -p:NativeTool=true -p:ContinuousIntegrationBuild=true
          dotnet pack src/ConsecutiveReliability.Tool -o platforms -p:NativeTool=true -p:ContinuousIntegrationBuild=true -r any
      - uses: actions/download-artifact@v4
        with:
          path: platforms
          merge-multiple: true
      - name: Push the platforms first, so that the tool never points to a missing package
        run: |
          dotnet nuget push 'platforms/*.nupkg' --source "$SOURCE" --api-key "$KEY"
          dotnet nuget push 'packages/*.nupkg' --source "$SOURCE" --api-key "$KEY"
        env:
          SOURCE: ${{ vars.NUGET_SOURCE }}
          KEY: ${{ secrets.NUGET_API_KEY }}
