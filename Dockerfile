FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core \
    && rm -rf /var/lib/apt/lists/*

COPY requirements.txt /source/
RUN pip install --no-cache-dir --requirement /source/requirements.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source \
    && rm -rf /source \
    && useradd --create-home --uid 1000 plumbline \
    && install --directory --owner plumbline --mode 700 /data

USER plumbline
WORKDIR /home/plumbline
ENV PLUMBLINE_DATA=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["plumbline", "web", "--host", "0.0.0.0"]
