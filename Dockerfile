FROM python:3.11-slim AS build
COPY . /source
RUN python -m venv /opt/tafelwerk \
 && /opt/tafelwerk/bin/pip wheel --no-deps --wheel-dir /dist /source \
 && /opt/tafelwerk/bin/pip install --constraint /source/requirements-dev.txt "$(echo /dist/*.whl)[postgres,ifc]"

FROM python:3.11-slim
COPY --from=build /opt/tafelwerk /opt/tafelwerk
RUN useradd --uid 10001 --create-home tafelwerk
USER 10001
ENV PATH=/opt/tafelwerk/bin:$PATH HOME=/home/tafelwerk TAFELWERK_HOST=0.0.0.0 TAFELWERK_PORT=8000
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=20s \
  CMD ["python", "-c", "import http.client as h, os, sys; p = os.environ['TAFELWERK_PORT']; c = h.HTTPConnection('127.0.0.1', int(p) if p.isdigit() else 8000); c.request('GET', '/health'); sys.exit(c.getresponse().status != 200)"]
ENTRYPOINT ["tafelwerk"]
CMD ["serve"]
