#!/bin/sh
# Runs Open MPI's launcher with the given arguments on two hosts, which are network namespaces joined
# by a virtual cable. Start it under `unshare --net --mount`: nothing then outlasts it or leaves it.
# It prints how many bytes went each way.
set -eu
PATH=$PATH:/usr/sbin:/sbin

mount -t tmpfs none /run
ip netns add far
ip link add cable type veth peer name cable netns far
ip address add 192.0.2.1/24 dev cable
ip -n far address add 192.0.2.2/24 dev cable
for device in lo cable; do
  ip link set "$device" up
  ip -n far link set "$device" up
done

# Stands in for ssh.
cat >/run/enter <<'END'
#!/bin/sh
shift
exec ip netns exec far unshare --uts sh -c "hostname far; $*"
END
chmod +x /run/enter

mpirun.openmpi --allow-run-as-root --host 192.0.2.1:1,192.0.2.2:2 --bind-to none \
  --mca plm rsh --mca plm_rsh_agent /run/enter --mca oob_tcp_if_include cable \
  --mca pml ob1 --mca btl self,tcp --mca btl_tcp_if_include cable --mca rtc ^hwloc "$@"

awk '$1 == "cable:" { print "cable:", $2, $10 }' /proc/net/dev
